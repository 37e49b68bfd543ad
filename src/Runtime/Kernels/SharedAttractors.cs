using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: attractors that pull on the whole swarm, copied side by side for the kernels.</summary>
/// <param name="swarm">The swarm whose agents attract.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SharedAttractors(Swarm swarm)
{
    private readonly PairTable _table = new(swarm);
    private readonly double[] _positions = new double[(swarm.Capacity + PairTable.LargestGroup) * swarm.Dimension];

    /// <summary>Takes the neighbourhood's choice for this move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(ReadOnlySpan<int> agents)
    {
        _table.Resize(agents.Length);
        Span<PairState> pairs = _table.Pairs;
        ReadOnlySpan<double> masses = swarm.Masses, rows = swarm.Current.Rows;
        int dimension = swarm.Dimension;
        for (int k = 0; k < agents.Length; k++)
        {
            int agent = swarm.CheckAttractor(agents[k]);
            pairs[k].Mass = new Vector<double>(masses[agent]);
            Dense.Copy(rows.Slice(agent * dimension, dimension), _positions.AsSpan(k * dimension));
        }
    }

    /// <summary>Draws the part of this move's random weights that the agents share.</summary>
    public void DrawPatterns() => _table.DrawPatterns();

    /// <summary>Begins a pass over the attractors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AttractorCursor<double> Walk() => _table.Walk(ref MemoryMarshal.GetArrayDataReference(_positions));
}
