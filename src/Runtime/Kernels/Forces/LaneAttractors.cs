using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Kernels;

/// <summary>What a local neighbourhood chose for the agents of one vector.</summary>
internal sealed class LaneAttractors(Swarm swarm, int lanes, int room = 0)
{
    private Attractor[] _ofLanes = new Attractor[room * lanes];
    private int _lastLane;

    /// <summary>The attractors of each agent.</summary>
    public int Size { get; private set; }

    /// <summary>Returns whether the size is the largest yet.</summary>
    public bool Resize(int size)
    {
        Size = swarm.CheckAttractors(size);
        bool grows = _ofLanes.Length < size * lanes;
        _ofLanes = grows ? new Attractor[size * lanes] : _ofLanes;
        return grows;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Choose<TNeighbourhood>(int firstAgent, int end, ref TNeighbourhood neighbourhood)
        where TNeighbourhood : struct, ILocalNeighbourhood
    {
        int size = Size, lastLane = _lastLane = Math.Min(lanes, end - firstAgent) - 1;
        for (int lane = 0; lane <= lastLane; lane++)
        {
            neighbourhood.Choose(swarm, firstAgent + lane, _ofLanes.AsSpan(lane * size, size));
        }
    }

    /// <summary>Writes each lane's attractor number <paramref name="k"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Read(int k, Span<int> agents, ref Vector<double> masses)
    {
        for (int lane = 0; lane < agents.Length; lane++)
        {
            // A padding lane repeats the last agent's attractors; asking for it would draw random numbers.
            Attractor attractor = _ofLanes[(Math.Min(lane, _lastLane) * Size) + k];
            agents[lane] = swarm.CheckAttractor(attractor.Agent);
            Unsafe.Add(ref Unsafe.As<Vector<double>, double>(ref masses), lane) = attractor.Mass;
        }
    }
}
