namespace Gsa.Gen.Quality;

/// <summary>Golinski's gearbox: face width, tooth module, teeth, and the lengths and diameters of two shafts.</summary>
[Solver]
internal sealed partial class SpeedReducer
{
    [Minimize]
    private static double Weight(
        [Bounds(2.6, 3.6)] double face, [Bounds(0.7, 0.8)] double module, [Bounds(17, 28)] int teeth,
        [Bounds(7.3, 8.3)] double l1, [Bounds(7.3, 8.3)] double l2, [Bounds(2.9, 3.9)] double d1, [Bounds(5, 5.5)] double d2) =>
        (0.7854 * face * module * module * ((3.3333 * teeth * teeth) + (14.9334 * teeth) - 43.0934))
        - (1.508 * face * ((d1 * d1) + (d2 * d2)))
        + (7.4777 * ((d1 * d1 * d1) + (d2 * d2 * d2)))
        + (0.7854 * ((l1 * d1 * d1) + (l2 * d2 * d2)));

    [Constraint]
    private static double Bending(double face, double module, int teeth) => (27 / (face * module * module * teeth)) - 1;

    [Constraint]
    private static double Contact(double face, double module, int teeth) =>
        (397.5 / (face * module * module * teeth * teeth)) - 1;

    [Constraint] private static double Sag1(double module, int teeth, double l1, double d1) => Sag(module * teeth, l1, d1);

    [Constraint] private static double Sag2(double module, int teeth, double l2, double d2) => Sag(module * teeth, l2, d2);

    [Constraint]
    private static double Stress1(double module, int teeth, double l1, double d1) =>
        (Stress(module * teeth, l1, d1, 16.9e6) / 110) - 1;

    [Constraint]
    private static double Stress2(double module, int teeth, double l2, double d2) =>
        (Stress(module * teeth, l2, d2, 157.5e6) / 85) - 1;

    [Constraint] private static double Size(double module, int teeth) => (module * teeth / 40) - 1;

    [Constraint] private static double LeastFace(double face, double module) => (5 * module / face) - 1;

    [Constraint] private static double MostFace(double face, double module) => (face / (12 * module)) - 1;

    [Constraint] private static double Room1(double l1, double d1) => (((1.5 * d1) + 1.9) / l1) - 1;

    [Constraint] private static double Room2(double l2, double d2) => (((1.1 * d2) + 1.9) / l2) - 1;

    private static double Sag(double pitch, double length, double diameter) =>
        (1.93 * Math.Pow(length, 3) / (pitch * Math.Pow(diameter, 4))) - 1;

    private static double Stress(double pitch, double length, double diameter, double torqueSquared) =>
        Math.Sqrt(Math.Pow(745 * length / pitch, 2) + torqueSquared) / Math.Pow(diameter, 3);
}
