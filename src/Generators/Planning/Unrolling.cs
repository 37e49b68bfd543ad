namespace Gsa.Gen.Generators.Planning;

/// <summary>How a kernel walks the coordinates: a loop over whole tiles, and then the rest written out.</summary>
/// <param name="Dimension">The number of coordinates.</param>
/// <param name="Looped">How many of them, from the first, the loop covers. A multiple of <see cref="Tile"/>.</param>
/// <param name="IsOff">Whether one loop takes a coordinate at a time instead.</param>
internal sealed record Unrolling(int Dimension, int Looped, bool IsOff = false)
{
    /// <summary>The coordinates in one turn of the loop.</summary>
    public const int Tile = 8;

    /// <summary>The coordinates that one word has random weights for.</summary>
    public const int Word = 4;

    /// <summary>Longer straight-line code only costs compile time, and outgrows the processor's instruction cache.</summary>
    private const int MostWrittenOut = 32;

    public int Words => (Dimension + Word - 1) / Word;

    public static Unrolling For(int dimension) => new(dimension, dimension <= MostWrittenOut ? 0 : dimension / Tile * Tile);
}
