using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>A point for each agent, stored coordinate by coordinate to be read a vector of agents at a time.</summary>
internal sealed class CoordinateTable(Swarm swarm)
{
    private readonly int _stride = Pad(swarm.Capacity);
    private readonly double[] _values = new double[Pad(swarm.Capacity) * swarm.Dimension];

    /// <summary>Rounds up to whole vectors.</summary>
    public static int Pad(int agents) => (agents + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Put(int agent, ReadOnlySpan<double> point)
    {
        for (int d = 0; d < point.Length; d++)
        {
            _values[(d * _stride) + agent] = point[d];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Read(int firstAgent, int d) => new(_values, (d * _stride) + firstAgent);
}
