using System.Numerics;
using Gsa.Gen.Components;
using Gsa.Gen.Components.Rules;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Tests;

/// <summary>Mass, gravity, neighbourhood and force, on examples small enough to work out on paper.</summary>
public class ForceRuleTests
{
    private readonly Swarm _three = Examples.Line([0, 1, 3], [2, 10, 4]);
    private readonly double[] _perAgent = new double[3];

    [Fact]
    public void Normalized_masses_sum_to_one()
    {
        default(NormalizedMassRule).Weigh(_three, _perAgent);
        Assert.Equal([4 / 7.0, 0, 3 / 7.0], _perAgent, Near);
    }

    [Fact]
    public void The_heaviest_relative_mass_is_one()
    {
        default(RelativeMassRule).Weigh(_three, _perAgent);
        Assert.Equal([1, 0, 0.75], _perAgent);
    }

    [Fact]
    public void Exponential_gravity_decays_with_progress()
    {
        new ExponentialGravityRule { G0 = 100, Alpha = 20 }.Assign(_three, _perAgent);
        Assert.All(_perAgent, g => Assert.Equal(0.6737946999085467, g, 1e-15));
    }

    [Theory]
    [InlineData(50, 0.25, 38)] // 37.75
    [InlineData(50, 0.5, 26)] // 25.5 rounds away from zero
    [InlineData(50, 1, 1)]
    [InlineData(24, 1, 0)]
    public void Linear_kbest_takes_the_best(int agents, double progress, int expected)
    {
        Swarm swarm = Examples.Crowd(agents);
        swarm.Evaluations = (long)(progress * swarm.Budget);
        Assert.Equal(
            Enumerable.Range(0, agents).Reverse().Take(expected),
            new LinearKbestRule { FinalPercent = 2 }.Attractors(swarm).ToArray());
    }

    [Theory]
    [InlineData(0.25, 19)] // 50 · 0.02^0.25 = 18.8
    [InlineData(0.5, 7)]
    [InlineData(1, 1)]
    public void Exponential_kbest_falls_faster(double progress, int expected)
    {
        Swarm swarm = Examples.Crowd(50);
        swarm.Evaluations = (long)(progress * swarm.Budget);
        Assert.Equal(expected, new ExponentialKbestRule { FinalPercent = 2 }.Attractors(swarm).Length);
    }

    [Theory]
    [InlineData(60, 0.15, 8)]
    [InlineData(50, 0.15, 6)]
    [InlineData(5, 0.15, 2)]
    [InlineData(6, 1, 4)]
    [InlineData(100, 0.58, 58)]
    public void The_ring_is_even_and_never_meets_itself(int agents, double share, int expected) =>
        Assert.Equal(expected, new RingRule { Share = share }.Size(Examples.Crowd(agents)));

    [Fact]
    public void The_ring_wraps_around()
    {
        Swarm swarm = Examples.Crowd(5);
        default(RelativeMassRule).Weigh(swarm, swarm.MassOfAgent);
        var attractors = new Attractor[4];
        default(RingRule).Choose(swarm, agent: 0, attractors);
        Assert.Equal([(3, 0.75), (4, 1), (1, 0.25), (2, 0.5)], attractors.Select(attractor => (attractor.Agent, attractor.Mass)));
    }

    [Fact]
    public void Attraction_falls_with_the_first_power_of_distance() =>
        Assert.Equal(0.125, new AttractionRule { Epsilon = 1 }.Strength(new Pair { Mass = new(0.5), Distance = new(3) })[0]);

    [Theory]
    [InlineData(13.9, 13.9)] // The radius is 20 · ln 25 / ln 100 = 13.98.
    [InlineData(-13.9, -13.9)]
    [InlineData(14, -14)]
    [InlineData(-14, 14)]
    public void Beyond_the_radius_a_coordinate_repels(double offset, double expected)
    {
        var rule = new AttractionRepulsionRule { Reach = 1 };
        rule.Update(_three);
        var field = new SharedField(_three);
        field.Begin(new AgentRange(0, 3), []);
        field.TakeRadii(ref rule);

        // The box is 20 wide, so the field's unit is 2^(4 − 55).
        Vector<float> repelled = ForceField.Repel(Vector.Create((float)Math.ScaleB(offset, 51)), Vector.Create(field.Margins[0]));
        Assert.Equal((float)expected, MathF.ScaleB(repelled[0], -51));
    }

    [Fact]
    public void The_stability_bound_raises_alpha_and_the_cap_holds_it()
    {
        // S = (1/7, 11/14, 4/21), so 4 ln(100 S / 8) = (2.32, 9.14, 3.47).
        var rule = new StabilityConstrainedAlphaRule
        {
            G0 = 100,
            InitialAlpha = 3,
            MaxAlpha = 9,
            Streak = 2,
            StabilityBound = true,
            Inertia = 1,
            Epsilon = 1e-300,
        };
        rule.Reset(_three);
        rule.Assign(_three, _perAgent);

        // S is summed in single precision, which only the third agent's α shows.
        Assert.Equal([3, 9], _three.Alphas[..2]);
        Assert.Equal(4 * Math.Log(100 * (4 / 21.0) / 8), _three.Alphas[2], 1e-6);
        Assert.Equal([100 * Math.Exp(-0.75), 100 * Math.Exp(-2.25)], _perAgent[..2], Near);
        Assert.Equal(42, _perAgent[2], 1e-5);
    }

    [Fact]
    public void Alpha_falls_after_two_successes_and_rises_after_two_failures()
    {
        var rule = new StabilityConstrainedAlphaRule { G0 = 1, InitialAlpha = 20, MaxAlpha = 70, Streak = 2, Epsilon = 1e-300 };
        rule.Reset(_three);
        SwarmRandom random = Examples.Preview(_three);

        Move([0, 1, 3], [1, 11, 5]);
        Assert.Equal([20, 20, 20], _three.Alphas.ToArray());

        // Steps of 1, 2 and 4; gains of 1, −3 and 2. The third agent breaks its run of failures.
        Move([1, 3, 7], [0, 14, 3]);
        double fall = random.NextDouble() * Math.Exp(-0.25) * Math.Exp(-0.5);
        double rise = random.NextDouble() * (1 - Math.Exp(-0.5)) * (1 - Math.Exp(-1));
        Assert.Equal([20 - fall, 20 + rise, 20], _three.Alphas.ToArray(), Near);

        void Move(double[] positions, double[] values)
        {
            AgentRange all = Examples.Try(_three, positions, values);
            rule.Learn(_three, all);
            _three.AcceptTrials(all);
            rule.Assign(_three, _perAgent);
        }
    }

    private static bool Near(double expected, double actual) => Math.Abs(expected - actual) <= 1e-12;
}
