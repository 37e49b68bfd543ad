using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Motion: v = w · v + Gravity · U · a + Social · U · (best − x) (Mirjalili and Hashim 2010). The inertia w is a uniform
/// draw, unless both inertias are given: then it changes linearly from one to the other.
/// </summary>
[Rule(Slot.Motion, typeof(SocialMotionRule))]
public sealed class SocialMotionAttribute : ComponentAttribute
{
    private const double NotGiven = -1;

    /// <summary>c1, the weight of the acceleration. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Gravity { get; set; }

    /// <summary>c2, the pull to the swarm's best. The default is 1.5.</summary>
    [Parameter(1.5, AtLeast = 0, Tunable = true)]
    public double Social { get; set; }

    /// <summary>w at the start. A negative value, such as the default, counts as not given.</summary>
    [Parameter(NotGiven, AtLeast = NotGiven)]
    public double InertiaStart { get; set; }

    /// <summary>w at the end. A negative value, such as the default, counts as not given.</summary>
    [Parameter(NotGiven, AtLeast = NotGiven)]
    public double InertiaEnd { get; set; }
}
