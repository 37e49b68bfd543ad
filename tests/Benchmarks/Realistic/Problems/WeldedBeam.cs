namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>The textbook's cheapest bar, welded to a wall, that carries a load at its tip. In pounds and inches.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE0060", Justification = "A constraint takes every variable.")]
internal abstract class WeldedBeam
{
    public const double TipLoad = 6000, Overhang = 14, Modulus = 30e6, ShearModulus = 12e6;

    [Minimize]
    public static double Cost(
        [Bounds(0.125, 2)] double weld,
        [Bounds(0.1, 10)] double length,
        [Bounds(0.1, 10)] double height,
        [Bounds(0.1, 2)] double width) =>
        (1.10471 * weld * weld * length) + (0.04811 * height * width * (Overhang + length));

    [Constraint]
    public static double Shear(double weld, double length, double height, double width)
    {
        double direct = TipLoad / (Math.Sqrt(2) * weld * length), halfDepth = (weld + height) / 2;
        double radius = Math.Sqrt((length * length / 4) + (halfDepth * halfDepth));
        double inertia = 2 * Math.Sqrt(2) * weld * length * ((length * length / 12) + (halfDepth * halfDepth));
        double twisting = TipLoad * (Overhang + (length / 2)) * radius / inertia;
        return (Math.Sqrt((direct * direct) + (direct * twisting * length / radius) + (twisting * twisting)) / 13_600) - 1;
    }

    [Constraint]
    public static double Bending(double weld, double length, double height, double width) =>
        (6 * TipLoad * Overhang / (width * height * height) / 30_000) - 1;

    [Constraint]
    public static double Deflection(double weld, double length, double height, double width) =>
        (4 * TipLoad * Overhang * Overhang * Overhang / (Modulus * height * height * height * width) / 0.25) - 1;

    [Constraint]
    public static double Buckling(double weld, double length, double height, double width)
    {
        double critical = 4.013 * Modulus * height * width * width * width / (6 * Overhang * Overhang)
            * (1 - (height / (2 * Overhang) * Math.Sqrt(Modulus / (4 * ShearModulus))));
        return 1 - (critical / TipLoad);
    }

    [Constraint]
    public static double WeldFits(double weld, double length, double height, double width) => weld - width;
}
