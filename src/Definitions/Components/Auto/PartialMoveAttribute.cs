using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Motion: a step by the acceleration, with no inertia, along a random share of the coordinates. The share follows recent
/// successes.
/// </summary>
[Rule(Slot.Motion, typeof(PartialMoveRule))]
public sealed class PartialMoveAttribute : ComponentAttribute;
