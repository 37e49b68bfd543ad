using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a block's attractors, a different one in each lane.</summary>
/// <param name="swarm">The swarm whose agents attract.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LocalAttractors(Swarm swarm)
{
    private readonly PairTable _table = new(swarm);
    private Attractor[] _ofLanes = [];
    private VectorBuffer _positions = new(0);

    /// <summary>Takes the neighbourhood's size for this move.</summary>
    public void Resize(int size)
    {
        _table.Resize(size);
        if (_ofLanes.Length < size * Lanes.Count)
        {
            _ofLanes = new Attractor[size * Lanes.Count];
            _positions = new VectorBuffer((size + PairTable.LargestGroup) * swarm.Dimension);
        }
    }

    /// <inheritdoc cref="SharedAttractors.DrawPatterns"/>
    public void DrawPatterns() => _table.DrawPatterns();

    /// <summary>Asks the neighbourhood about each agent of a block, and loads the attractors' masses and positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather<TNeighbourhood>(int firstAgent, ref TNeighbourhood neighbourhood)
        where TNeighbourhood : struct, ILocalNeighbourhood
    {
        Span<PairState> pairs = _table.Pairs;
        int size = pairs.Length, dimension = swarm.Dimension, lastLane = Math.Min(Lanes.Count, swarm.Count - firstAgent) - 1;
        for (int lane = 0; lane <= lastLane; lane++)
        {
            neighbourhood.Choose(swarm, firstAgent + lane, _ofLanes.AsSpan(lane * size, size));
        }

        Span<int> rowOfLane = stackalloc int[Lanes.Widest];
        for (int k = 0; k < size; k++)
        {
            Span<double> masses = MemoryMarshal.Cast<Vector<double>, double>(new Span<Vector<double>>(ref pairs[k].Mass));
            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                // A padding lane repeats the last agent's attractors; asking for it would draw random numbers.
                Attractor attractor = _ofLanes[(Math.Min(lane, lastLane) * size) + k];
                rowOfLane[lane] = swarm.CheckAttractor(attractor.Agent);
                masses[lane] = attractor.Mass;
            }

            Transposition.Gather(swarm.Current.Rows, rowOfLane, _positions.Span.Slice(k * dimension, dimension));
        }
    }

    /// <inheritdoc cref="SharedAttractors.Walk"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AttractorCursor<Vector<double>> Walk() => _table.Walk(ref _positions.At(0));
}
