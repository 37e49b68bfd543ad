using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the two unrolled passes of the force: distances, then the sum of pulls. Each takes four attractors at a
/// time, which shares the loads of the block's own coordinates and gives the processor independent chains of work.
/// </summary>
internal static class ForceKernelEmitter
{
    private static readonly string[] Attractors = ["A", "B", "C", "D"];

    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        WriteDistances(writer, plan);
        WritePulls(writer, plan);
    }

    private static void WriteDistances(SourceWriter writer, SolverPlan plan)
    {
        // Two sums per attractor, because one chain of multiply-adds would wait on itself.
        string[] sums = plan.Dimension == 1 ? ["even"] : ["even", "odd"];
        using (OpenKernel(writer, "MeasureAttractors", "Finds each attractor's distance from the block, and from that its strength."))
        using (OpenAttractorLoop(writer))
        {
            foreach (string sum in sums)
            {
                writer.Line($"Vector<double> {Each(name => $"{sum}{name} = default")};");
            }

            writer.Line("Vector<double> x, offset;");
            WriteCoordinates(writer, plan.Unrolling, (index, placeInTile) =>
            {
                writer.Paragraph($"x = position[{index}];");
                foreach (string name in Attractors)
                {
                    string sum = sums[placeInTile % 2] + name;
                    writer.Line($"offset = Create(attractor{name}[{index}]) - x; {sum} = MultiplyAddEstimate(offset, offset, {sum});");
                }
            });

            writer.Paragraph(Each(
                name => $"attractors.Measure({Position(name)}, {string.Join(" + ", sums.Select(sum => sum + name))}, ref _force);",
                "\n"));
        }
    }

    private static void WritePulls(SourceWriter writer, SolverPlan plan)
    {
        using (OpenKernel(writer, "SumPulls", "Adds up random weight × strength × offset, over the attractors, for each coordinate."))
        {
            writer.Line("Span<Vector<double>> pull = Block.Pulls[..Dimension];");
            writer.Line("ReadOnlySpan<Vector<double>> masks = Block.WeightMasks;");
            writer.Line("LaneRandom random = Block.Random;");
            using (OpenAttractorLoop(writer))
            {
                writer.Line(Each(name => $"Vector<double> strength{name} = attractors.Strength({Position(name)});", "\n"));
                writer.Line($"Vector<double> {Each(name => "weights" + name)}, mask, x, sum;");
                WriteCoordinates(writer, plan.Unrolling, (index, placeInTile) => WritePull(writer, index, placeInTile));
            }

            writer.Paragraph("Block.Random = random;");
        }
    }

    private static void WritePull(SourceWriter writer, string index, int placeInTile)
    {
        if (placeInTile == 0)
        {
            writer.Paragraph("// One draw holds the weights of eight coordinates; PairWeights explains how a mask reads them.");
            writer.Line(Each(name => $"weights{name} = PairWeights.Draw(ref random);", "\n"));
        }

        writer.Paragraph($"x = position[{index}]; sum = pull[{index}]; mask = masks[{placeInTile}];");
        foreach (string name in Attractors)
        {
            string weighted = $"MultiplyAddEstimate(weights{name} & mask, strength{name}, strength{name})";
            writer.Line($"sum = MultiplyAddEstimate({weighted}, Create(attractor{name}[{index}]) - x, sum);");
        }

        writer.Line($"pull[{index}] = sum;");
    }

    private static SourceWriter.Braces OpenKernel(SourceWriter writer, string name, string summary)
    {
        SourceWriter.Braces body = writer.Section($"""
            /// <summary>{summary}</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private void {name}()
            """);
        writer.Line("SharedAttractors attractors = _attractors;");
        writer.Line("ReadOnlySpan<Vector<double>> position = Block.Positions[..Dimension];");
        return body;
    }

    private static SourceWriter.Braces OpenAttractorLoop(SourceWriter writer)
    {
        SourceWriter.Braces loop = writer.Block($"for (int k = 0; k < attractors.Count; k += {Attractors.Length})");
        writer.Line(Each(name => $"ReadOnlySpan<double> attractor{name} = attractors.Position({Position(name)}, Dimension);", "\n"));
        return loop;
    }

    private static void WriteCoordinates(SourceWriter writer, Unrolling unrolling, Action<string, int> writeCoordinate)
    {
        if (unrolling.Looped > 0)
        {
            using (writer.Section($"for (int d = 0; d < {unrolling.Looped}; d += {Unrolling.Tile})"))
            {
                for (int place = 0; place < Unrolling.Tile; place++)
                {
                    writeCoordinate(place == 0 ? "d" : $"d + {place}", place);
                }
            }
        }

        for (int d = unrolling.Looped; d < unrolling.Dimension; d++)
        {
            writeCoordinate($"{d}", d % Unrolling.Tile);
        }
    }

    private static string Position(string attractor) => Array.IndexOf(Attractors, attractor) is > 0 and int place ? $"k + {place}" : "k";

    private static string Each(Func<string, string> text, string separator = ", ") => string.Join(separator, Attractors.Select(text));
}
