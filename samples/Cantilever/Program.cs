using System.Text.Json;
using Gsa.Gen;
using Gsa.Gen.Results;

var solver = new Cantilever();
var result = solver.Solve(new SolveOptions { Seed = 1 });
var best = result.Position;
Console.WriteLine($"Width {best.Width} cm, heights {string.Join(", ", best.Heights.Select(height => $"{height:F1}"))} cm");
Console.WriteLine($"Volume {result.Value:F1} litres");

// With only thin plate in stock nothing holds, and the result says what gives way.
var thin = solver.Solve(new SolveOptions { Seed = 1, Upper = [2.5, 70, 70, 70, 70, 70] });
Console.WriteLine($"The best of at most 2.5 cm misses {thin.Missed}");

// This way to JSON also works when trimmed, and with Native AOT.
Console.WriteLine(JsonSerializer.Serialize(result, ResultJson.TypeInfo<SolveResult<Cantilever.SolverPosition>>()));

/// <summary>A steel beam of five segments, cut from one plate, fixed at a wall and loaded at its tip. In N and cm.</summary>
[Solver]
internal sealed partial class Cantilever
{
    private const int Segments = 5;
    private const double SegmentLength = 100, TipLoad = 50_000, Modulus = 2e7;
    private const double MostStress = 14_000, MostDeflection = 2.7, MostSlenderness = 20;

    /// <summary>One pass along the beam gives its volume, the stress in each segment and the deflection of its tip.</summary>
    [Minimize]
    private static double Litres(
        [Bounds(1, 5, Step = 0.1)] double width,
        [Bounds(20, 70, Count = Segments)] ReadOnlySpan<double> heights,
        [Constraint] out double deflection,
        [Constraint(Count = Segments)] Span<double> stress)
    {
        double volume = 0, tip = 0;
        for (int segment = 0; segment < Segments; segment++)
        {
            double height = heights[segment], inertia = width * height * height * height / 12;
            double arm = (Segments - segment) * SegmentLength, nextArm = arm - SegmentLength;
            stress[segment] = (TipLoad * arm * height / 2 / inertia / MostStress) - 1;
            tip += TipLoad * ((arm * arm * arm) - (nextArm * nextArm * nextArm)) / (3 * Modulus * inertia);
            volume += width * height * SegmentLength;
        }

        deflection = (tip / MostDeflection) - 1;
        return volume / 1000;
    }

    /// <summary>A more slender section would buckle sideways, which the model above does not describe.</summary>
    [Constraint(Count = Segments, Precondition = true)]
    private static void Slenderness(double width, ReadOnlySpan<double> heights, Span<double> values)
    {
        for (int segment = 0; segment < Segments; segment++)
        {
            values[segment] = (heights[segment] / width / MostSlenderness) - 1;
        }
    }
}
