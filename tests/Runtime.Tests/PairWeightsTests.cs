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
    public void Weights_are_uncorrelated_within_and_between_draws()
    {
        for (int lag = 1; lag <= 32; lag++)
        {
            double correlation = Weights.Zip(Weights.Skip(lag), (a, b) => 12 * (a - 0.5) * (b - 0.5)).Average();
            Assert.InRange(correlation * Math.Sqrt(Weights.Length), -4.5, 4.5);
        }
    }

    private static double[] DrawWeights()
    {
        var streams = new AgentStreams(1);
        streams.Seed(new SwarmRandom(), 1);
        LaneRandom random = streams.Load(0);
        VectorBuffer masks = PairWeights.CreateMasks();
        double[] weights = new double[8 * Draws];
        for (int index = 0; index < weights.Length; index += 8)
        {
            Vector<double> draw = PairWeights.Draw(ref random);
            for (int field = 0; field < 8; field++)
            {
                weights[index + field] = ((draw & masks.Span[field])[0] + 1) * PairWeights.Scale(field);
            }
        }

        return weights;
    }
}
