namespace Gsa.Gen.Quality;

/// <summary>A bar welded to a wall and loaded at its end, in inches and pounds.</summary>
[Solver]
internal sealed partial class WeldedBeam
{
    private const double Force = 6000, Span = 14, Young = 30e6, Rigidity = 12e6;

    [Minimize]
    private static double Cost(
        [Bounds(0.1, 2)] double weld,
        [Bounds(0.1, 10)] double length,
        [Bounds(0.1, 10)] double height,
        [Bounds(0.1, 2)] double width) =>
        (1.10471 * weld * weld * length) + (0.04811 * height * width * (Span + length));

    [Constraint]
    private static double Shear(double weld, double length, double height)
    {
        double arm = (weld + height) / 2, radius = Math.Sqrt((length * length / 4) + (arm * arm));
        double inertia = 2 * Math.Sqrt(2) * weld * length * ((length * length / 12) + (arm * arm));
        double direct = Force / (Math.Sqrt(2) * weld * length), twist = Force * (Span + (length / 2)) * radius / inertia;
        return Math.Sqrt((direct * direct) + (direct * twist * length / radius) + (twist * twist)) - 13_600;
    }

    [Constraint]
    private static double Bending(double height, double width) => (6 * Force * Span / (width * height * height)) - 30_000;

    [Constraint]
    private static double WeldFitsBar(double weld, double width) => weld - width;

    [Constraint]
    private static double Material(double weld, double length, double height, double width) =>
        (0.10471 * weld * weld) + (0.04811 * height * width * (Span + length)) - 5;

    [Constraint]
    private static double LeastWeld(double weld) => 0.125 - weld;

    [Constraint]
    private static double Deflection(double height, double width) =>
        (4 * Force * Span * Span * Span / (Young * height * height * height * width)) - 0.25;

    [Constraint]
    private static double Buckling(double height, double width) =>
        Force - (4.013 * Young * height * width * width * width / 6 / (Span * Span)
            * (1 - (height / (2 * Span) * Math.Sqrt(Young / (4 * Rigidity)))));
}
