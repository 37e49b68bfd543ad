using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Force: mass times offset, as by a spring, with no random weights. It has no length scale and no preferred axes, and
/// needs a gravitational constant of about 1 or less.
/// </summary>
[Rule(Slot.Force, typeof(SpringRule), Traits = RuleTraits.Elastic)]
public sealed class SpringAttribute : ComponentAttribute;
