namespace Gsa.Gen.Numerics;

/// <summary>Payne and Hanek's reduction: it multiplies by just those bits of 2/π that decide the place within a turn.</summary>
internal static class HugeAngle
{
    /// <summary>π/4 · 2^64.</summary>
    private const ulong EighthTurn = 0xC90FDAA22168C235;

    /// <summary>2/π, with one word before the point.</summary>
    private static ReadOnlySpan<ulong> TwoOverPi =>
    [
        0x0000000000000000, 0xA2F9836E4E441529, 0xFC2757D1F534DDC0, 0xDB6295993C439041, 0xFE5163ABDEBBC561,
        0xB7246E3A424DD2E0, 0x06492EEA09D1921C, 0xFE1DEB1CB129A73E, 0xE88235F52EBB4484, 0xE99C7026B45F7E41,
        0x3991D639835339F4, 0x9C845F8BBDF9283B, 0x1FF897FFDE05980F, 0xEF2F118B5A0A6D1F, 0x6D367ECF27CB09B7,
        0x4F463F669E5FEA2D, 0x7527BAC7EBE5F17B, 0x3D0739F78A5292EA, 0x6BFB5FB11F8D5D08, 0x56033046FC7B6BAB,
    ];

    /// <summary>The nearest number of quarter turns, modulo 4, and what is left of a finite angle of at least 1.</summary>
    public static (double Left, long Quarters) Reduce(double angle)
    {
        const ulong LeadingOne = 1UL << LaneBits.FractionBits;
        ulong bits = BitConverter.DoubleToUInt64Bits(angle), significand = (bits & (LeadingOne - 1)) | LeadingOne;
        int exponent = (int)(bits >> LaneBits.FractionBits) - LaneBits.ExponentBias - LaneBits.FractionBits;

        // Earlier bits only add whole turns. The sum wraps around at one turn, which is 2^128.
        int first = exponent + 62;
        UInt128 place = new UInt128(significand * WordAt(first), 0)
            + Math.BigMul(significand, WordAt(first + 64))
            + (Math.BigMul(significand, WordAt(first + 128)) >> 64);
        long quarters = (long)((place + (UInt128.One << 125)) >> 126);
        var rest = (Int128)(place << 2);

        var size = (UInt128)Int128.Abs(rest);
        int zeros = (int)UInt128.LeadingZeroCount(size);
        long radians = (long)(Math.BigMul((ulong)(size << zeros >> 64), EighthTurn) >> 65);
        return (Int128.Sign(rest) * Math.ScaleB(radians, -62 - zeros), quarters);
    }

    private static ulong WordAt(int bit) =>
        (ulong)(new UInt128(TwoOverPi[bit / 64], TwoOverPi[(bit / 64) + 1]) << (bit % 64) >> 64);
}
