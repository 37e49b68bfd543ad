using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the two unrolled passes of the force: distances, then the sum of pulls. Each takes several attractors at a
/// time, which shares the loads of the block's own coordinates and gives the processor independent chains of work.
/// </summary>
internal sealed class ForceKernelEmitter(SourceWriter writer, ForcePlan plan)
{
    private readonly string[] _attractors = [.. "ABCD".Take(plan.Group).Select(letter => letter.ToString())];

    public static string AttractorsType(ForcePlan plan) => plan.IsLocal ? "LocalAttractors" : "SharedAttractors";

    public void Write()
    {
        if (plan.IsElastic)
        {
            WriteElasticPulls();
        }
        else
        {
            WriteDistances();
            WritePulls();
        }
    }

    private static string Index(string attractor) => attractor == "A" ? "k" : $"k + {attractor[0] - 'A'}";

    private void WriteDistances()
    {
        // Two sums per attractor, because one chain of multiply-adds would wait on itself.
        string[] sums = plan.Unrolling.Dimension == 1 ? ["even"] : ["even", "odd"];
        using (OpenKernel("MeasureAttractors", "Finds each attractor's distance from the block, and from that its strength."))
        using (OpenAttractorLoop())
        {
            writer.Lines(sums.Select(sum => $"Vector<double> {Each(name => $"{sum}{name} = default", ", ")};"));
            writer.Line("Vector<double> x, offset;");
            WriteCoordinates((d, placeInTile) =>
            {
                string sum = sums[placeInTile % 2];
                writer.Paragraph($"x = position[{d}];");
                writer.Line(Each(name => $"offset = {Offset(name, d)}; {sum}{name} = MultiplyAddEstimate(offset, offset, {sum}{name});"));
            });
            writer.Paragraph(
                Each(name => $"attractors.Measure({Index(name)}, {string.Join(" + ", sums.Select(sum => sum + name))}, ref _force);"));
        }
    }

    private void WritePulls()
    {
        using (OpenKernel("SumPulls", "Adds up random weight × strength × offset, over the attractors, for each coordinate."))
        {
            writer.Line("""
                Span<Vector<double>> pull = Block.Pulls[..Dimension];
                ReadOnlySpan<Vector<double>> masks = Block.WeightMasks;
                LaneRandom random = Block.Random;
                """);
            using (OpenAttractorLoop())
            {
                writer.Line(Each(name => $"Vector<double> strength{name} = attractors.Strength({Index(name)});"));
                writer.Line($"Vector<double> {Each(name => "weights" + name, ", ")}, mask, x, sum;");
                WriteCoordinates(WritePull);
            }

            writer.Line("Block.Random = random;");
        }
    }

    private void WritePull(string d, int placeInTile)
    {
        if (placeInTile == 0)
        {
            writer.Paragraph("// One draw holds the weights of eight coordinates; PairWeights explains how a mask reads them.");
            writer.Line(Each(name => $"weights{name} = PairWeights.Draw(ref random);"));
        }

        writer.Paragraph($"x = position[{d}]; sum = pull[{d}]; mask = masks[{placeInTile}];");
        foreach (string name in _attractors)
        {
            string weighted = $"MultiplyAddEstimate(weights{name} & mask, strength{name}, strength{name})";
            writer.Line($"sum = MultiplyAddEstimate({weighted}, {Pull(name, d)}, sum);");
        }

        writer.Line($"pull[{d}] = sum;");
    }

    private void WriteElasticPulls()
    {
        using (OpenKernel("SumPulls", "Adds up strength × offset, over the attractors, for each coordinate."))
        {
            writer.Line("Span<Vector<double>> pull = Block.Pulls[..Dimension];");
            using (OpenAttractorLoop())
            {
                writer.Line(Each(name => $"Vector<double> strength{name} = attractors.Strength({Index(name)}, ref _force);"));
                writer.Line("Vector<double> x;");
                WriteCoordinates((d, _) =>
                {
                    // Plain products, which round alike with and without fused multiply-adds.
                    writer.Paragraph($"x = position[{d}];");
                    writer.Line($"pull[{d}] += {Each(name => $"strength{name} * ({Pull(name, d)})", " + ")};");
                });
            }
        }
    }

    private string Pull(string attractor, string d) =>
        plan.ReshapesOffsets ? $"_force.Pull({Offset(attractor, d)}, {d})" : Offset(attractor, d);

    private SourceWriter.Braces OpenKernel(string name, string summary)
    {
        SourceWriter.Braces body = writer.Section($"""
            /// <summary>{summary}</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private void {name}()
            """);
        writer.Line($"{AttractorsType(plan)} attractors = _attractors;");
        writer.Line("ReadOnlySpan<Vector<double>> position = Block.Positions[..Dimension];");
        return body;
    }

    private SourceWriter.Braces OpenAttractorLoop()
    {
        SourceWriter.Braces loop = writer.Block($"for (int k = 0; k < attractors.Count; k += {plan.Group})");
        string number = plan.IsLocal ? "Vector<double>" : "double";
        writer.Line(Each(name => $"ReadOnlySpan<{number}> attractor{name} = attractors.Position({Index(name)}, Dimension);"));
        return loop;
    }

    private void WriteCoordinates(Action<string, int> writeCoordinate)
    {
        (int dimension, int looped) = plan.Unrolling;
        if (looped > 0)
        {
            using (writer.Section($"for (int d = 0; d < {looped}; d += {Unrolling.Tile})"))
            {
                for (int place = 0; place < Unrolling.Tile; place++)
                {
                    writeCoordinate(place == 0 ? "d" : $"d + {place}", place);
                }
            }
        }

        for (int d = looped; d < dimension; d++)
        {
            writeCoordinate($"{d}", d % Unrolling.Tile);
        }
    }

    private string Offset(string attractor, string d) =>
        plan.IsLocal ? $"attractor{attractor}[{d}] - x" : $"Create(attractor{attractor}[{d}]) - x";

    private string Each(Func<string, string> text, string separator = "\n") => string.Join(separator, _attractors.Select(text));
}
