using Gsa.Gen;

namespace ClusterSample;

[Solver]
internal sealed partial class Reactor
{
    public static readonly TimeSpan SimulationTime = TimeSpan.FromMilliseconds(100);

    /// <summary>Stands in for a simulator that runs in another process.</summary>
    [Minimize]
    public static double Simulate([Bounds(300, 500)] double kelvin, [Bounds(1, 20)] double bar)
    {
        Thread.Sleep(SimulationTime);
        double heat = (kelvin - 420) / 50, pressure = (bar - 8) / 5;
        return 1 + (heat * heat) + (pressure * pressure) + (heat * pressure);
    }
}
