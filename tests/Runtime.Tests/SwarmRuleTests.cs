using Gsa.Gen.Components;
using Gsa.Gen.Components.Rules;

namespace Gsa.Gen.Tests;

/// <summary>Start, second phase, diversity and tuner, on examples small enough to work out on paper.</summary>
public class SwarmRuleTests
{
    [Fact]
    public void The_uniform_start_is_at_rest()
    {
        Swarm swarm = Examples.Crowd(2);
        SwarmRandom random = Examples.Preview(swarm);
        default(UniformStartRule).Place(swarm);
        Assert.Equal(
            (-10 + (20 * random.NextDouble()), -10 + (20 * random.NextDouble())), (swarm.Trial(0)[0], swarm.Trial(1)[0]));
        Assert.Equal(0, swarm.Velocity(1, 0));
    }

    [Fact]
    public void Random_velocities_span_a_share_of_the_width()
    {
        Swarm swarm = Examples.Crowd(1);
        SwarmRandom random = Examples.Preview(swarm);
        new RandomVelocityStartRule { Share = 0.25 }.Place(swarm);
        Assert.Equal(-10 + (20 * random.NextDouble()), swarm.Trial(0)[0]);
        Assert.Equal(-5 + (10 * random.NextDouble()), swarm.Velocity(0, 0), 1e-14);
    }

    [Theory]
    [InlineData(3, 0, "..G..G..")]
    [InlineData(0, 2, "..GG..G.")]
    [InlineData(4, 3, "...G...G")]
    public void The_gravity_step_comes_on_the_interval_or_while_the_best_stagnates(int interval, int stagnation, string expected)
    {
        Swarm swarm = Examples.Line([0], [10]);
        var rule = new GravityPhaseRule { Interval = interval, Stagnation = stagnation, Tolerance = 0.01 };
        rule.Reset(swarm);
        string steps = "";
        foreach (double best in new[] { 9, 8.995, 8.995, 8.994, 5, 5, 5, 1 })
        {
            rule.Update(swarm);
            Examples.Try(swarm, [0], [best]);
            steps += rule.IsDue(swarm) ? "G" : ".";
        }

        Assert.Equal(expected, steps);
    }

    [Fact]
    public void Only_the_later_of_two_duplicates_is_redrawn_and_it_keeps_its_velocity()
    {
        Swarm swarm = Examples.Line([7, 8, 9, 6, 5], new double[5]);
        Examples.Try(swarm, [0, 0.0, 2, -0.0, 7], new double[5]);
        swarm.Velocity(3, 0) = 1.5;
        SwarmRandom random = Examples.Preview(swarm);
        var rule = default(DuplicateRemovalRule);
        rule.Reset(swarm);

        // Agent 0 is not in the batch, so its position counts and its old trial does not.
        rule.Diversify(swarm, new AgentRange(1, 4));

        Assert.Equal(
            [0, 2, -10 + (20 * random.NextDouble()), -10 + (20 * random.NextDouble())],
            Enumerable.Range(1, 4).Select(agent => swarm.Trial(agent)[0]));
        Assert.Equal(1.5, swarm.Velocity(3, 0));
    }

    [Theory]
    [InlineData(2, 0, 0.3807970779778824)] // (tanh 1 + 0) / 2
    [InlineData(-2, -4, -0.8628108680157909)] // −(tanh 1 + tanh 2) / 2
    [InlineData(2, -4, 0.8628108680157909)]
    [InlineData(3, 3, -2)]
    [InlineData(0, 0, -2)]
    public void An_elementary_weight_follows_the_signs_of_the_gains(double first, double second, double expected) =>
        Assert.Equal(expected, ElementaryWeightsRule.MeanWeight([first, second, 0, 0, 0, 0, 0, 0], count: 2), 1e-15);

    [Fact]
    public void The_tuner_tries_every_value_and_then_returns_to_the_one_that_changed_most()
    {
        Swarm swarm = Examples.Line([0, 0], [0, 0]);
        var rule = new ElementaryWeightsRule { From = 1, To = 2, Values = 3 };
        rule.Reset(swarm);
        List<double> chosen = [];
        for (int iteration = 0; iteration < 5; iteration++)
        {
            chosen.Add(rule.Choose(swarm));
            rule.Learn(swarm, Examples.Try(swarm, [0, 0], [chosen[^1] == 1.5 ? -3 : -1, 0]));
        }

        Assert.Equal([1, 1.5, 2], chosen[..3].Order());
        Assert.Equal([1.5, 1.5], chosen[3..]);
    }
}
