using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>An index in generated code: a constant, a loop's variable, or their sum.</summary>
internal sealed record IndexText(string? Variable, int Constant)
{
    public IndexText Plus(int more) => this with { Constant = Constant + more };

    public override string ToString() => Variable is null ? $"{Constant}" : Constant == 0 ? Variable : $"{Variable} + {Constant}";
}

/// <summary>
/// A coordinate as a kernel names it. Its place in its word of weights is null where that is only known at run time.
/// </summary>
internal sealed record CoordinateAt(IndexText Index, IndexText Word, int? PlaceInWord);

/// <summary>Writes a kernel's statements for every coordinate, in the loops that the unrolling leaves.</summary>
internal static class CoordinateWalk
{
    public static void Write(SourceWriter writer, Unrolling unrolling, Action<CoordinateAt> writeCoordinate)
    {
        var word = new IndexText($"d / {Unrolling.Word}", 0);
        if (unrolling.IsOff)
        {
            using (writer.Section("for (int d = 0; d < Dimension; d++)"))
            {
                writeCoordinate(new CoordinateAt(new IndexText("d", 0), word, PlaceInWord: null));
            }

            return;
        }

        if (unrolling.Looped > 0)
        {
            using (writer.Section($"for (int d = 0; d < {unrolling.Looped}; d += {Unrolling.Tile})"))
            {
                for (int place = 0; place < Unrolling.Tile; place++)
                {
                    writeCoordinate(new CoordinateAt(new("d", place), word.Plus(place / Unrolling.Word), place % Unrolling.Word));
                }
            }
        }

        for (int d = unrolling.Looped; d < unrolling.Dimension; d++)
        {
            writeCoordinate(new CoordinateAt(new(null, d), new(null, d / Unrolling.Word), d % Unrolling.Word));
        }
    }
}
