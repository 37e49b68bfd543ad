using System.Numerics;
using Gsa.Gen.Kernels;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Tests;

public class PairWeightsTests
{
    private const int Agents = 4, Attractors = 2, Dimension = 8, Moves = 12_500;
    private const int PerMove = Agents * Attractors * Dimension;

    private static readonly double[] Weights = DrawWeights();

    [Fact]
    public void Each_field_is_uniform_over_the_middles_of_16_steps()
    {
        double expected = Weights.Length / 4.0 / 16;
        for (int field = 0; field < 4; field++)
        {
            var counts = Weights.Where((_, index) => index % 4 == field).CountBy(weight => weight).OrderBy(step => step.Key);
            Assert.Equal(Enumerable.Range(0, 16).Select(step => (step + 0.5) / 16), counts.Select(step => step.Key));

            // Chi-squared with 15 degrees of freedom exceeds 44 once in 10,000 times.
            Assert.InRange(counts.Sum(step => Math.Pow(step.Value - expected, 2) / expected), 0, 44);
        }
    }

    [Fact]
    public void Weights_are_uncorrelated_across_coordinates_attractors_agents_and_moves()
    {
        for (int lag = 1; lag <= 2 * PerMove; lag++)
        {
            double correlation = Weights.Zip(Weights.Skip(lag), (a, b) => 12 * (a - 0.5) * (b - 0.5)).Average();
            Assert.InRange(correlation * Math.Sqrt(Weights.Length), -4.5, 4.5);
        }
    }

    private static double[] DrawWeights()
    {
        var random = new Random(1);
        VectorBuffer masks = PairWeights.CreateMasks(), patterns = new(1);
        double[] weights = new double[Moves * PerMove];
        for (int move = 0; move < Moves; move++)
        {
            uint firstKey = (uint)random.NextInt64();
            PairWeights.DrawPatterns(patterns.Singles, (uint)random.NextInt64());
            for (int index = 0; index < PerMove; index++)
            {
                (int agent, int k, int d) = (index / Dimension / Attractors, index / Dimension % Attractors, index % Dimension);
                Vector<float> key =
                    PairWeights.Key(Vector.Create(firstKey + (uint)(agent + (k * PairWeights.CountsPerAttractor))));
                Vector<float> word = key ^ Vector.Create(patterns.Singles[0][(2 * k) + (d / 4)]);
                weights[(move * PerMove) + index] = -((word & masks.Singles[d % 4])[0] + 1) * PairWeights.Scale(d);
            }
        }

        return weights;
    }
}
