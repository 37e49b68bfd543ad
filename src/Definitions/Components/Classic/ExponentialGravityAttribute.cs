using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Gravity: G = G0 · exp(−Alpha · t / T).</summary>
[Rule(Slot.Gravity, typeof(ExponentialGravityRule))]
public sealed class ExponentialGravityAttribute : ComponentAttribute
{
    /// <summary>The constant at the start: a step length, in the units of x. The default, 100, suits [−100, 100].</summary>
    [Parameter(100.0, Above = 0, Tunable = true, StepLength = true)]
    public double G0 { get; set; }

    /// <summary>The rate of decay. The default is 20.</summary>
    [Parameter(20.0, AtLeast = 0, Tunable = true)]
    public double Alpha { get; set; }
}
