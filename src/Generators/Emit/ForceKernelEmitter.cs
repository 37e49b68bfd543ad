using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the unrolled passes of the force: distances, then the sum of pulls. Each takes several attractors at a time,
/// which shares the loads of the agents' own coordinates and gives the processor independent chains of work.
/// </summary>
internal sealed class ForceKernelEmitter(SourceWriter writer, ForcePlan plan)
{
    private const string Members = "ABCD";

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
        using SourceWriter.Braces method = OpenKernel("MeasureDistances", "Finds each attractor's distance from the agents.");
        writer.Line("ReadOnlySpan<Vector<float>> position = _field.Positions[..Dimension];");
        using (OpenAttractorLoop())
        {
            // Two sums per attractor, because one chain of multiply-adds would wait on itself.
            string[] sums = plan.Unrolling.Dimension == 1 || plan.Unrolling.IsOff ? ["even"] : ["even", "odd"];
            writer.Lines(sums.Select(sum => $"Vector<float> {Each(member => $"{sum}{member} = default", ", ")};"));
            writer.Line("Vector<float> x, offset;");
            CoordinateWalk.Write(writer, plan.Unrolling, at =>
            {
                string sum = sums[(at.PlaceInWord ?? 0) % 2];
                writer.Paragraph($"x = position[{at.Index}];");
                writer.Line(Each(member =>
                    $"offset = {Offset(member, at)}; {sum}{member} = MultiplyAddEstimate(offset, offset, {sum}{member});"));
            });
            writer.Paragraph(Each(member =>
                $"group.Note({Index(member)}, {string.Join(" + ", sums.Select(sum => sum + member))});"));
        }
    }

    private void WritePulls()
    {
        using SourceWriter.Braces method =
            OpenKernel("SumPulls", "Adds up random weight × strength × offset, over the attractors, for each coordinate.");
        IEnumerable<int> fields = Enumerable.Range(0, Math.Min(Unrolling.Word, plan.Unrolling.Dimension));
        writer.Lines(
        [
            "ReadOnlySpan<Vector<float>> position = _field.Positions[..Dimension];",
            $"ReadOnlySpan<Vector<float>> masks = _field.WeightMasks[..{Unrolling.Word}];",
            plan.Unrolling.IsOff ? null : $"Vector<float> {string.Join(", ", fields.Select(f => $"mask{f} = masks[{f}]"))};",
            "Span<Vector<float>> pull = _field.Pulls[..Dimension];",
            plan.Repels ? "ReadOnlySpan<uint> margins = _field.Margins[..Dimension];" : null,
        ]);
        using (OpenAttractorLoop())
        {
            writer.Line($"ReadOnlySpan<float> patterns = group.Patterns({plan.Group * plan.Unrolling.Words});");
            writer.Line(Each(member => $"Vector<float> strength{member} = group.Strength({Index(member)});"));
            writer.Line($"Vector<float> {Each(member => $"weights{member} = default", ", ")}, x, sum;");
            writer.Lines([plan.Repels ? "Vector<uint> margin;" : null]);
            writer.Paragraph("""
                // A word holds four coordinates' weights. Masked to one of them, word · s + s is −weight · s, scaled by a
                // power of two that is taken out when the sums are read. The offset is negated to match.
                """);
            CoordinateWalk.Write(writer, plan.Unrolling, WritePull);
        }
    }

    private void WritePull(CoordinateAt at)
    {
        if (at.PlaceInWord is null or 0)
        {
            using SourceWriter.Braces? newWord = at.PlaceInWord is null ? writer.Block($"if (d % {Unrolling.Word} == 0)") : null;
            writer.Paragraph(Each(member => $"weights{member} = group.Key({Index(member)}) ^ "
                + $"Create(patterns[{at.Word.Plus(Index(member) * plan.Unrolling.Words)}]);"));
        }

        string mask = at.PlaceInWord is { } place ? $"mask{place}" : $"masks[d % {Unrolling.Word}]";
        string margin = plan.Repels ? $" margin = Create(margins[{at.Index}]);" : "";
        writer.Paragraph($"x = position[{at.Index}]; sum = pull[{at.Index}];{margin}");
        writer.Line(Each(member =>
        {
            string weighted = $"MultiplyAddEstimate(weights{member} & {mask}, strength{member}, strength{member})";
            string offset = plan.Repels ? $"ForceField.Repel({Offset(member, at)}, margin)" : Offset(member, at);
            return $"sum = MultiplyAddEstimate({weighted}, {offset}, sum);";
        }));
        writer.Line($"pull[{at.Index}] = sum;");
    }

    private void WriteElasticPulls()
    {
        using SourceWriter.Braces method =
            OpenKernel("SumPulls", "Adds up strength × offset, over the attractors, for each coordinate.");
        writer.Line("""
            ReadOnlySpan<Vector<double>> position = Block.Positions[..Dimension];
            Span<Vector<double>> pull = _field.Pulls[..Dimension];
            """);
        using (writer.Block($"for (int k = 0; k < _field.Count; k += {plan.Group})"))
        {
            WriteAttractors("Vector<double>", $"_field.Attractors.Slice(k * Dimension, {plan.Group} * Dimension)");
            writer.Line(
                Each(member => $"Vector<double> strength{member} = _field.Strengths[{new IndexText("k", Index(member))}];"));
            writer.Line("Vector<double> x;");
            CoordinateWalk.Write(writer, plan.Unrolling, at =>
            {
                // Plain products, which round alike with and without fused multiply-adds.
                writer.Paragraph($"x = position[{at.Index}];");
                writer.Line($"pull[{at.Index}] -= {Each(member => $"strength{member} * ({Offset(member, at)})", "\n    + ")};");
            });
        }
    }

    private SourceWriter.Braces OpenKernel(string name, string summary) => writer.Section($"""
        /// <summary>{summary}</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void {name}()
        """);

    private SourceWriter.Braces OpenAttractorLoop()
    {
        SourceWriter.Braces loop =
            writer.Block($"for (var group = _field.Walk(); group.HasGroup; group.Skip({plan.Group}, Dimension))");
        WriteAttractors(plan.IsLocal ? "Vector<float>" : "float", $"group.Positions({plan.Group} * Dimension)");
        return loop;
    }

    private void WriteAttractors(string type, string source)
    {
        writer.Line($"// The positions of attractors {Each(member => $"{member}", ", ")}, one after another.");
        writer.Line($"ReadOnlySpan<{type}> attractors = {source};");
    }

    /// <summary>From the attractor, since a processor can broadcast the second operand of a subtraction for free.</summary>
    private string Offset(char member, CoordinateAt at)
    {
        string number = $"attractors[{at.Index.Plus(Index(member) * plan.Unrolling.Dimension)}]";
        return plan.IsLocal || plan.IsElastic ? $"x - {number}" : $"x - Create({number})";
    }

    private string Each(Func<char, string> text, string separator = "\n") =>
        string.Join(separator, Members.Take(plan.Group).Select(text));
}
