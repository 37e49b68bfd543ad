namespace Gsa.Gen.Quality;

/// <summary>A cylinder with round ends, whose plate comes in sixteenths of an inch.</summary>
[Solver]
internal sealed partial class PressureVessel
{
    private const double Gauge = 0.0625;

    [Minimize]
    private static double Cost(
        [Bounds(1, 99)] int shell, [Bounds(1, 99)] int head, [Bounds(10, 200)] double radius, [Bounds(10, 200)] double length) =>
        (0.6224 * shell * Gauge * radius * length) + (1.7781 * head * Gauge * radius * radius)
        + (shell * Gauge * shell * Gauge * ((3.1661 * length) + (19.84 * radius)));

    [Constraint] private static double ShellHolds(int shell, double radius) => (0.0193 * radius) - (shell * Gauge);

    [Constraint] private static double HeadHolds(int head, double radius) => (0.00954 * radius) - (head * Gauge);

    [Constraint]
    private static double Volume(double radius, double length) =>
        1_296_000 - (Math.PI * radius * radius * (length + (4 * radius / 3)));
}
