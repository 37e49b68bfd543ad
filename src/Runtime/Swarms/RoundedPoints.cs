using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Swarms;

/// <summary>
/// The agents' positions in single precision, for work on every pair of them. They are measured from the best agent,
/// so their precision grows as the swarm closes in on it, and in a unit that uses the whole range of a float.
/// </summary>
internal sealed class RoundedPoints(Swarm swarm)
{
    /// <summary>Rows past the last agent that a kernel may read.</summary>
    public const int Padding = 8;

    /// <summary>The widest side of the box is under 2^56 units, so that 4,096 squared offsets sum to a finite float.</summary>
    private const int ExponentOfBox = 55;

    /// <summary>The centre, repeated so that a vector can be read from any of its coordinates.</summary>
    private readonly double[] _centres = new double[swarm.Dimension + Lanes.Singles];

    public float[] Rows { get; } = new float[((swarm.Capacity + Padding) * swarm.Dimension) + Lanes.Singles];

    /// <summary>The true length of 1; a power of two.</summary>
    public double Unit { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Take()
    {
        Unit = Math.ScaleB(1, Math.Max(Math.ILogB(swarm.WidestRange), -900) - ExponentOfBox);
        var scale = new Vector<double>(1 / Unit);
        int dimension = swarm.Dimension;
        Span<double> repeated = _centres;
        Dense.Copy(swarm.Position(swarm.BestAgent), repeated);
        for (int d = dimension; d < repeated.Length; d++)
        {
            repeated[d] = repeated[d - dimension];
        }

        // The rows are taken as one run of numbers, whose last vector reaches into the tables' padding.
        ref double rows = ref MemoryMarshal.GetArrayDataReference(swarm.Current.Rows), centres = ref repeated[0];
        ref float rounded = ref MemoryMarshal.GetArrayDataReference(Rows);
        nuint half = (nuint)Lanes.Count, end = (nuint)(swarm.Count * dimension), step = (nuint)(Lanes.Singles % dimension);
        for (nuint index = 0, d = 0; index < end; index += 2 * half)
        {
            Vector<double> lower = Vector.LoadUnsafe(ref rows, index) - Vector.LoadUnsafe(ref centres, d);
            Vector<double> upper = Vector.LoadUnsafe(ref rows, index + half) - Vector.LoadUnsafe(ref centres, d + half);
            Vector.Narrow(lower * scale, upper * scale).StoreUnsafe(ref rounded, index);

            // The next coordinate, modulo the dimension, with no branch.
            d += step;
            d -= (nuint)dimension & (nuint)(((nint)dimension - 1 - (nint)d) >> 31);
        }
    }

    /// <summary>Loads consecutive agents, one in each lane. Lanes past the end of the swarm repeat its last agent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(int firstAgent, Span<Vector<float>> lanes)
    {
        Vector<int> agents = Vector.Min(Vector<int>.Indices + new Vector<int>(firstAgent), new Vector<int>(swarm.Count - 1));
        Gather(MemoryMarshal.Cast<Vector<int>, int>(new ReadOnlySpan<Vector<int>>(in agents)), lanes);
    }

    /// <summary>Loads the agent that each lane names, which must be one of the swarm's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Gather(ReadOnlySpan<int> agentOfLane, Span<Vector<float>> lanes) =>
        SingleTransposition.Gather(ref MemoryMarshal.GetArrayDataReference(Rows), agentOfLane, lanes);
}
