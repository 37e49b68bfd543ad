using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Adds the vectorised forms of the user's methods to their class.</summary>
internal static class VectorEmitter
{
    /// <summary>The call that hands them to the engine, on lines of its own; empty if there are none.</summary>
    public static string Registration(VectorModel? vectors)
    {
        if (vectors?.Code is not { } code)
        {
            return "";
        }

        string?[] lines =
        [
            ".WithVectorization(new()",
            "{",
            $"    OfVectors = [{string.Join(", ", code.OfVectors.Select(name => $"solver.{name}"))}],",
            code.OfPoint is null ? null : $"    OfPoint = solver.{code.OfPoint},",
            $"    VectorCost = {CSharpText.Literal(code.VectorCost)},",
            $"    LaneCost = {CSharpText.Literal(code.LaneCost)},",
            code.IsGainUncertain ? "    IsGainUncertain = true," : null,
            "})",
        ];
        return string.Concat(lines.OfType<string>().Select(line => $"\n        {line}"));
    }

    public static void Write(SourceWriter writer, VectorModel? vectors)
    {
        foreach (string member in vectors?.Code?.Members ?? Enumerable.Empty<string>())
        {
            writer.Paragraph(member);
        }
    }
}
