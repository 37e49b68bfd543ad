using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the two unrolled passes of the force: distances, then the sum of pulls. Each takes several attractors at a
/// time, which shares the loads of the block's own coordinates and gives the processor independent chains of work.
/// </summary>
internal sealed class ForceKernelEmitter(SourceWriter writer, ForcePlan plan)
{
    private const string Members = "ABCD";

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

    private static int Index(char member) => Members.IndexOf(member);

    private void WriteDistances()
    {
        using SourceWriter.Braces method =
            OpenKernel("MeasureAttractors", "Finds each attractor's distance from the block, and from that its strength.");
        writer.Line("LaneRandom random = Block.Random;");
        using (OpenAttractorLoop())
        {
            // Two sums per attractor, because one chain of multiply-adds would wait on itself.
            string[] sums = plan.Unrolling.Dimension == 1 || plan.Unrolling.IsOff ? ["even"] : ["even", "odd"];
            writer.Lines(sums.Select(sum => $"Vector<double> {Each(member => $"{sum}{member} = default", ", ")};"));
            writer.Line("Vector<double> x, offset;");
            CoordinateWalk.Write(writer, plan.Unrolling, at =>
            {
                string sum = sums[(at.PlaceInTile ?? 0) % 2];
                writer.Paragraph($"x = position[{at.Index}];");
                writer.Line(Each(member =>
                    $"offset = x - {Attractor(member, at)}; {sum}{member} = MultiplyAddEstimate(offset, offset, {sum}{member});"));
            });
            writer.Paragraph(Each(member =>
                $"group.Measure({Index(member)}, {string.Join(" + ", sums.Select(sum => sum + member))}, ref _force, ref random);"));
        }

        writer.Line("Block.Random = random;");
    }

    private void WritePulls()
    {
        using SourceWriter.Braces method =
            OpenKernel("SumPulls", "Adds up random weight × strength × offset, over the attractors, for each coordinate.");
        writer.Line("""
            Span<Vector<double>> pull = Block.Pulls[..Dimension];
            ReadOnlySpan<Vector<double>> masks = Block.WeightMasks;
            """);
        using (OpenAttractorLoop())
        {
            writer.Line($"ReadOnlySpan<double> patterns = group.Patterns({plan.Group * plan.Unrolling.Tiles});");
            writer.Line(Each(member => $"Vector<double> strength{member} = group.Strength({Index(member)});"));
            writer.Line($"Vector<double> {Each(member => $"weights{member} = default", ", ")}, mask, x, sum;");
            CoordinateWalk.Write(writer, plan.Unrolling, WritePull);
        }
    }

    private void WritePull(CoordinateAt at)
    {
        if (at.PlaceInTile is null or 0)
        {
            writer.Paragraph("// One word holds the weights of eight coordinates; PairWeights explains how a mask reads them.");
            using SourceWriter.Braces? newTile = at.PlaceInTile is null ? writer.Block($"if (d % {Unrolling.Tile} == 0)") : null;
            writer.Line(Each(member => $"weights{member} = group.Key({Index(member)}) ^ "
                + $"Create(patterns[{at.Tile.Plus(Index(member) * plan.Unrolling.Tiles)}]);"));
        }

        string field = at.PlaceInTile is { } place ? $"{place}" : $"d % {Unrolling.Tile}";
        writer.Paragraph($"x = position[{at.Index}]; sum = pull[{at.Index}]; mask = masks[{field}];");
        writer.Line(Each(member =>
        {
            string weighted = $"MultiplyAddEstimate(weights{member} & mask, strength{member}, strength{member})";
            return $"sum = MultiplyAddEstimate({weighted}, {MinusPull(member, at)}, sum);";
        }));
        writer.Line($"pull[{at.Index}] = sum;");
    }

    private void WriteElasticPulls()
    {
        using SourceWriter.Braces method =
            OpenKernel("SumPulls", "Adds up strength × offset, over the attractors, for each coordinate.");
        writer.Line("Span<Vector<double>> pull = Block.Pulls[..Dimension];");
        using (OpenAttractorLoop())
        {
            writer.Line(Each(member => $"Vector<double> strength{member} = group.Strength({Index(member)}, ref _force);"));
            writer.Line("Vector<double> x;");
            CoordinateWalk.Write(writer, plan.Unrolling, at =>
            {
                // Plain products, which round alike with and without fused multiply-adds.
                writer.Paragraph($"x = position[{at.Index}];");
                writer.Line($"pull[{at.Index}] -= {Each(member => $"strength{member} * ({MinusPull(member, at)})", "\n    + ")};");
            });
        }
    }

    /// <summary>Negated, since a processor can broadcast the second operand of a subtraction for free.</summary>
    private string MinusPull(char member, CoordinateAt at) =>
        plan.ReshapesOffsets ? $"-_force.Pull({Attractor(member, at)} - x, {at.Index})" : $"x - {Attractor(member, at)}";

    private SourceWriter.Braces OpenKernel(string name, string summary)
    {
        SourceWriter.Braces body = writer.Section($"""
            /// <summary>{summary}</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private void {name}()
            """);
        writer.Line("ReadOnlySpan<Vector<double>> position = Block.Positions[..Dimension];");
        return body;
    }

    private SourceWriter.Braces OpenAttractorLoop()
    {
        SourceWriter.Braces loop =
            writer.Block($"for (var group = _attractors.Walk(); group.HasGroup; group.Skip({plan.Group}, Dimension))");
        writer.Line($"// The positions of attractors {Each(member => $"{member}", ", ")}, one after another.");
        writer.Line($"ReadOnlySpan<{(plan.IsLocal ? "Vector<double>" : "double")}> attractors = "
            + $"group.Positions({plan.Group} * Dimension);");
        return loop;
    }

    private string Attractor(char member, CoordinateAt at)
    {
        string number = $"attractors[{at.Index.Plus(Index(member) * plan.Unrolling.Dimension)}]";
        return plan.IsLocal ? number : $"Create({number})";
    }

    private string Each(Func<char, string> text, string separator = "\n") =>
        string.Join(separator, Members.Take(plan.Group).Select(text));
}
