using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>Euclidean distances between agents, with one agent in each lane so that no sum depends on the vector width.</summary>
internal sealed class AgentDistances(Swarm swarm)
{
    private readonly CoordinateTable _positions = new(swarm);
    private readonly double[] _distances = new double[CoordinateTable.Pad(swarm.Capacity)];

    /// <summary>Takes the agents' present positions.</summary>
    public void Load()
    {
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            _positions.Put(agent, swarm.Position(agent));
        }
    }

    /// <summary>The distance from one agent to each, itself included. The next call overwrites it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<double> From(int agent)
    {
        ReadOnlySpan<double> origin = swarm.Position(agent);
        for (int first = 0; first < swarm.Count; first += Vector<double>.Count)
        {
            Vector<double> sum = Vector<double>.Zero;
            for (int d = 0; d < origin.Length; d++)
            {
                Vector<double> offset = _positions.Read(first, d) - new Vector<double>(origin[d]);
                sum += offset * offset;
            }

            Vector.SquareRoot(sum).CopyTo(_distances, first);
        }

        return _distances.AsSpan(0, swarm.Count);
    }
}
