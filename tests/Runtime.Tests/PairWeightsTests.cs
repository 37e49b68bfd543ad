using System.Numerics;
using Gsa.Gen.Components;
using Gsa.Gen.Kernels;
using Gsa.Gen.Numerics;
using Gsa.Gen.Swarms;

namespace Gsa.Gen.Tests;

public class PairWeightsTests
{
    private const int Draws = 100_000;

    private static readonly double[] Weights = DrawWeights();

    [Fact]
    public void Each_field_is_uniform_over_the_middles_of_32_steps()
    {
        for (int field = 0; field < 8; field++)
        {
            var counts = Weights.Where((_, index) => index % 8 == field).CountBy(weight => weight).OrderBy(step => step.Key).ToList();
            Assert.Equal(Enumerable.Range(0, 32).Select(step => (step + 0.5) / 32), counts.Select(step => step.Key));

            // Chi-squared with 31 degrees of freedom exceeds 70 once in 10,000 times.
            Assert.InRange(counts.Sum(step => Math.Pow(step.Value - (Draws / 32.0), 2) / (Draws / 32.0)), 0, 70);
        }
    }

    [Fact]
    public void Weights_are_uncorrelated_across_coordinates_agents_and_moves()
    {
        // A lag of 16 pairs two agents that share a pattern, and one of 8 two coordinates that share a key.
        for (int lag = 1; lag <= 64; lag++)
        {
            double correlation = Weights.Zip(Weights.Skip(lag), (a, b) => 12 * (a - 0.5) * (b - 0.5)).Average();
            Assert.InRange(correlation * Math.Sqrt(Weights.Length), -4.5, 4.5);
        }
    }

    /// <summary>For move after move, the weights of two agents along 16 coordinates of one attractor.</summary>
    private static double[] DrawWeights()
    {
        var shared = new SwarmRandom();
        var streams = new AgentStreams(2);
        streams.Seed(shared, 2);
        LaneRandom random = streams.Load(0);
        VectorBuffer masks = PairWeights.CreateMasks();
        double[] weights = new double[8 * Draws], patterns = new double[2];
        for (int first = 0; first < weights.Length; first += 32)
        {
            PairWeights.DrawPatterns(patterns, shared);
            Vector<double> keys = PairWeights.DrawKey(ref random);
            for (int index = 0; index < 32; index++)
            {
                (int agent, int d) = Math.DivRem(index, 16);
                Vector<double> word = keys ^ Vector.Create(patterns[d / 8]);
                weights[first + index] = -((word & masks.Span[d % 8])[agent] + 1) * PairWeights.Scale(d);
            }
        }

        return weights;
    }
}
