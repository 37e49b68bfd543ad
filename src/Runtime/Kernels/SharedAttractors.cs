using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: the attractors of a whole swarm, padded so that kernels can take four at a time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SharedAttractors
{
    private const int Group = 4;

    private readonly double[] _rows;
    private readonly int[] _rowStarts;
    private readonly double[] _masses;
    private readonly VectorBuffer _strengths;
    private int _chosen;

    /// <summary>Makes room for every agent to attract.</summary>
    public SharedAttractors(Swarm swarm)
    {
        int most = Lanes.Pad(swarm.Capacity);
        _rows = swarm.Current.Rows;
        _rowStarts = new int[most];
        _masses = new double[most];
        _strengths = new VectorBuffer(most);
    }

    /// <summary>The number of attractors, a multiple of four.</summary>
    public int Count { get; private set; }

    /// <summary>Takes the neighbourhood's choice for this move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Choose(Swarm swarm, ReadOnlySpan<int> agents)
    {
        ReadOnlySpan<double> masses = swarm.Masses;
        if (agents.Length > masses.Length)
        {
            throw new InvalidOperationException($"The neighbourhood chose {agents.Length} of {masses.Length} agents.");
        }

        _chosen = agents.Length;
        Count = (_chosen + Group - 1) / Group * Group;
        for (int k = 0; k < Count; k++)
        {
            int agent = swarm.CheckAttractor(agents[Math.Min(k, _chosen - 1)]);
            _rowStarts[k] = agent * swarm.Dimension;
            _masses[k] = masses[agent];
        }
    }

    /// <summary>Where an attractor is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Position(int k, int dimension) =>
        MemoryMarshal.CreateReadOnlySpan(ref At(_rows, At(_rowStarts, k)), dimension);

    /// <summary>Has the force rule turn an attractor's squared distance from the block into its strength.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure<TForce>(int k, Vector<double> squaredDistance, ref TForce force)
        where TForce : struct, IForce
    {
        var pair = new Pair { Mass = new Vector<double>(At(_masses, k)), Distance = Vector.SquareRoot(squaredDistance) };
        _strengths.At(k) = k < _chosen ? force.Strength(pair) : Vector<double>.Zero;
    }

    /// <summary>The measured strength of an attractor on the block; 0 for padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Strength(int k) => _strengths.At(k);

    /// <summary>Unchecked, as <see cref="Choose"/> has checked every agent and kernels stay below <see cref="Count"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref T At<T>(T[] array, int index) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);

    /// <summary>The strength of an attractor under a force that ignores distance; 0 for padding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Strength<TForce>(int k, ref TForce force)
        where TForce : struct, IForce =>
        k < _chosen ? force.Strength(new Pair { Mass = new Vector<double>(At(_masses, k)) }) : Vector<double>.Zero;
}
