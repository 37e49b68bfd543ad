namespace Gsa.Gen.Generators.Planning;

/// <summary>How a kernel walks the coordinates: a loop over whole tiles, and then the rest written out.</summary>
/// <param name="Dimension">The number of coordinates.</param>
/// <param name="Looped">How many of them, from the first, the loop covers. A multiple of <see cref="Tile"/>.</param>
/// <param name="IsOff">Whether one loop takes a coordinate at a time instead.</param>
internal sealed record Unrolling(int Dimension, int Looped, bool IsOff = false)
{
    /// <summary>The coordinates that one word has random weights for.</summary>
    public const int Tile = 8;

    /// <summary>Longer straight-line code only costs compile time, and outgrows the processor's instruction cache.</summary>
    private const int MostWrittenOut = 32;

    /// <summary>The JIT stops inlining in a method with too many locals, and each inlined rule adds several.</summary>
    private const int MostWrittenOutWithCalls = 15;

    public int Tiles => (Dimension + Tile - 1) / Tile;

    public static Unrolling For(int dimension, bool callsRule) =>
        new(dimension, dimension <= (callsRule ? MostWrittenOutWithCalls : MostWrittenOut) ? 0 : dimension / Tile * Tile);
}
