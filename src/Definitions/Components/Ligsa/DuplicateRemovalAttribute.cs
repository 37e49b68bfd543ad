using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Diversity: an agent that lands exactly on another is drawn again, and keeps its velocity (Sun et al. 2016).
/// </summary>
[Rule(Slot.Diversity, typeof(DuplicateRemovalRule))]
public sealed class DuplicateRemovalAttribute : ComponentAttribute;
