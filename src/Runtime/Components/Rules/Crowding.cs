using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components.Rules;

/// <summary>The sum in SCAA's stability bound: each other agent's personal-best mass, over its distance.</summary>
internal sealed class Crowding(Swarm swarm)
{
    private const int Group = 4;

    private readonly double[] _masses = new double[swarm.Capacity];
    private readonly double[] _indices = [.. Enumerable.Range(0, Lanes.Pad(swarm.Capacity)).Select(agent => (double)agent)];
    private readonly VectorBuffer _positions = new(swarm.Dimension);

    /// <summary>Writes a sum per agent; <paramref name="sums"/> is padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Swarm swarm, double epsilon, double[] sums)
    {
        Span<double> masses = _masses.AsSpan(0, swarm.Count);
        FitnessScale.Apply(swarm.PersonalBestScores, masses);
        NormalizedMassRule.Normalize(masses, masses);

        Span<Vector<double>> squares = stackalloc Vector<double>[Group];
        for (int first = 0; first < masses.Length; first += Lanes.Count)
        {
            Transposition.Load(swarm.Current.Rows, first, _positions.Span);
            var agents = new Vector<double>(_indices, first);
            Vector<double> sum = Vector<double>.Zero;
            for (int other = 0; other < masses.Length; other++)
            {
                if (other % Group == 0)
                {
                    SquareDistances(swarm.Current.RowsOf(new AgentRange(other, Group)), squares);
                }

                Vector<double> term = new Vector<double>(masses[other]) / (Vector.SquareRoot(squares[other % Group]) + new Vector<double>(epsilon));
                sum += Vector.ConditionalSelect(Vector.Equals(agents, new Vector<double>(_indices[other])), Vector<double>.Zero, term);
            }

            sum.CopyTo(sums, first);
        }
    }

    /// <summary>Four rows at a time, for four independent chains of multiply-adds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SquareDistances(ReadOnlySpan<double> rows, Span<Vector<double>> squares)
    {
        ReadOnlySpan<Vector<double>> positions = _positions.Span;
        int dimension = positions.Length;
        ReadOnlySpan<double> a = rows[..dimension], b = rows.Slice(dimension, dimension);
        ReadOnlySpan<double> c = rows.Slice(2 * dimension, dimension), e = rows.Slice(3 * dimension, dimension);
        Vector<double> toA = default, toB = default, toC = default, toE = default;
        for (int d = 0; d < positions.Length; d++)
        {
            Vector<double> x = positions[d];
            toA = AddSquare(Vector.Create(a[d]) - x, toA);
            toB = AddSquare(Vector.Create(b[d]) - x, toB);
            toC = AddSquare(Vector.Create(c[d]) - x, toC);
            toE = AddSquare(Vector.Create(e[d]) - x, toE);
        }

        (squares[0], squares[1], squares[2], squares[3]) = (toA, toB, toC, toE);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> AddSquare(Vector<double> offset, Vector<double> sum) => Vector.MultiplyAddEstimate(offset, offset, sum);
}
