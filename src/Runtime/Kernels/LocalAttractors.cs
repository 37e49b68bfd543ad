using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a block's attractors, a different one in each lane, padded to a whole group.</summary>
/// <param name="swarm">The swarm whose agents attract.</param>
/// <param name="group">How many attractors the kernels take at a time.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class LocalAttractors(Swarm swarm, int group)
{
    private readonly Attractor[] _ofOneAgent = new Attractor[swarm.Capacity];
    private readonly int[] _rows = new int[(swarm.Capacity + group) * Lanes.Count];
    private readonly VectorBuffer _masses = new(swarm.Capacity + group);
    private readonly VectorBuffer _strengths = new(swarm.Capacity + group);
    private VectorBuffer _positions = new(0);
    private int _chosen;

    /// <summary>The number of attractors, a multiple of the group.</summary>
    public int Count { get; private set; }

    /// <summary>Takes the neighbourhood's size for this move.</summary>
    public void Resize(int size)
    {
        if ((uint)size > (uint)swarm.Count)
        {
            throw new InvalidOperationException($"The neighbourhood's size is {size}, in a swarm of {swarm.Count}.");
        }

        _chosen = size;
        Count = (size + group - 1) / group * group;
        if (_positions.Span.Length < Count * swarm.Dimension)
        {
            _positions = new VectorBuffer(Count * swarm.Dimension);
        }
    }

    /// <summary>Asks the neighbourhood about each agent of a block, and loads the attractors' positions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Gather<TNeighbourhood>(int firstAgent, ref TNeighbourhood neighbourhood)
        where TNeighbourhood : struct, ILocalNeighbourhood
    {
        Span<Attractor> attractors = _ofOneAgent.AsSpan(0, _chosen);
        Span<double> masses = _masses.Scalars;
        for (int lane = 0; lane < Lanes.Count; lane++)
        {
            // A padding lane repeats the last agent's attractors; asking for it would draw random numbers.
            if (firstAgent + lane < swarm.Count)
            {
                neighbourhood.Choose(swarm, firstAgent + lane, attractors);
            }

            for (int k = 0; k < attractors.Length; k++)
            {
                _rows[(k * Lanes.Count) + lane] = swarm.CheckAttractor(attractors[k].Agent);
                masses[(k * Lanes.Count) + lane] = attractors[k].Mass;
            }
        }

        for (int k = 0; k < attractors.Length; k++)
        {
            Span<Vector<double>> position = _positions.Span.Slice(k * swarm.Dimension, swarm.Dimension);
            Transposition.Gather(swarm.Current.Rows, _rows.AsSpan(k * Lanes.Count, Lanes.Count), position);
        }
    }

    /// <summary>Where each lane's attractor is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Vector<double>> Position(int k, int dimension) => _positions.Span.Slice(k * dimension, dimension);

    /// <inheritdoc cref="SharedAttractors.Measure"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure<TForce>(int k, Vector<double> squaredDistance, ref TForce force)
        where TForce : struct, IForce
    {
        var pair = new Pair { Mass = _masses.At(k), Distance = Vector.SquareRoot(squaredDistance) };
        _strengths.At(k) = k < _chosen ? force.Strength(pair) : Vector<double>.Zero;
    }

    /// <inheritdoc cref="SharedAttractors.Strength(int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Strength(int k) => _strengths.At(k);

    /// <inheritdoc cref="SharedAttractors.Strength{TForce}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Strength<TForce>(int k, ref TForce force)
        where TForce : struct, IForce =>
        k < _chosen ? force.Strength(new Pair { Mass = _masses.At(k) }) : Vector<double>.Zero;
}
