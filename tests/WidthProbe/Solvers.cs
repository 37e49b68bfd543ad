using System.Numerics;

namespace Gsa.Gen.Tests;

[Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa] internal sealed partial class Classic30;
[Solver(Dimension = 1, Agents = 2), Bounds(-100, 100), ClassicGsa] internal sealed partial class Classic1;
[Solver(Dimension = 43, Agents = 13), Bounds(-10, 10), ClassicGsa] internal sealed partial class Classic43;

[Solver(Dimension = 7, Agents = 27), Bounds(-100, 100), ClassicGsa]
internal sealed partial class LaneSphere
{
    [Minimize] private static Vector<double> Cost(ReadOnlySpan<Vector<double>> x) => Functions.Sphere(x);
}
