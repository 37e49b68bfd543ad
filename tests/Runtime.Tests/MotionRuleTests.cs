using System.Numerics;
using Gsa.Gen.Components;
using Gsa.Gen.Components.Rules;

namespace Gsa.Gen.Tests;

/// <summary>Motions, limits and boundaries, at x = 1, v = 2, a = 3, with the best at 4 and the agent's own at −5.</summary>
public class MotionRuleTests
{
    private readonly double _u1;
    private readonly double _u2;
    private LaneRandom _random;

    public MotionRuleTests() => _random = Examples.Stream(out _u1, out _u2);

    [Fact]
    public void Random_inertia() =>
        Assert.Equal((2 * _u1) + 3, default(RandomInertiaRule).Velocity(Examples.Coordinate(), ref _random)[0]);

    [Fact]
    public void Guidance_takes_over_with_the_cube_of_progress()
    {
        var rule = new GuidedMotionRule { Gravity = 1, Guidance = 2, Power = 3 };
        rule.Update(Examples.Crowd(2));
        Assert.Equal((2 * _u1) + (63 / 64.0 * 3) + (2 / 64.0 * 3), rule.Velocity(Examples.Coordinate(), ref _random)[0], 1e-14);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Particle_swarm_a_quarter_of_the_way_through(bool dependent)
    {
        var rule = new ParticleSwarmRule
        {
            InertiaStart = 0.9,
            InertiaEnd = 0.4,
            CognitiveStart = 2.5,
            CognitiveEnd = 0.5,
            SocialStart = 0.5,
            SocialEnd = 2.5,
            Dependent = dependent,
        };
        rule.Update(Examples.Crowd(2));
        (double r1, double r2) = dependent ? (_u1 * (1 - _u2), _u2 * (1 - _u1)) : (_u1, _u2);
        Assert.Equal((0.775 * 2) + (2 * r1 * -6) + (1 * r2 * 3), rule.Velocity(Examples.Coordinate(), ref _random)[0], 1e-14);
    }

    [Theory]
    [InlineData(7, 5)]
    [InlineData(-7, -5)]
    [InlineData(4.9, 4.9)]
    public void The_speed_limit_is_a_share_of_the_width(double velocity, double expected) =>
        Assert.Equal(expected, new SpeedLimitRule { Share = 0.25 }.Limit(Examples.Coordinate(), new Vector<double>(velocity))[0]);

    [Fact]
    public void A_redraw_spans_the_box() =>
        Assert.Equal(
            -10 + (20 * _u1), default(RedrawBoundaryRule).Return(Examples.Coordinate(), new Vector<double>(12), ref _random)[0]);

    [Theory]
    [InlineData(12, 10)]
    [InlineData(-12, -10)]
    public void A_clamp_stops_at_the_bound_crossed(double escaped, double expected) =>
        Assert.Equal(
            expected, default(ClampBoundaryRule).Return(Examples.Coordinate(), new Vector<double>(escaped), ref _random)[0]);
}
