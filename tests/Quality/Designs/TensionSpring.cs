namespace Gsa.Gen.Quality;

/// <summary>The lightest coil spring that meets limits on deflection, shear, surge and size.</summary>
[Solver]
internal sealed partial class TensionSpring
{
    [Minimize]
    private static double Weight([Bounds(0.05, 2)] double wire, [Bounds(0.25, 1.3)] double coil, [Bounds(2, 15)] double turns) =>
        (turns + 2) * coil * wire * wire;

    [Constraint]
    private static double Deflection(double wire, double coil, double turns) =>
        1 - (Math.Pow(coil, 3) * turns / (71_785 * Math.Pow(wire, 4)));

    [Constraint]
    private static double Shear(double wire, double coil) =>
        (((4 * coil * coil) - (wire * coil)) / (12_566 * Math.Pow(wire, 3) * (coil - wire))) + (1 / (5108 * wire * wire)) - 1;

    [Constraint]
    private static double Surge(double wire, double coil, double turns) => 1 - (140.45 * wire / (coil * coil * turns));

    [Constraint] private static double Fits(double wire, double coil) => ((wire + coil) / 1.5) - 1;
}
