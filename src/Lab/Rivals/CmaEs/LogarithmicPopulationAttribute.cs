namespace Gsa.Gen.Rivals;

/// <summary>Swarm size: 4 + ⌊3 ln D⌋ agents, unless the solver states its agents.</summary>
[Rule(Slot.SwarmSize, typeof(LogarithmicPopulationRule))]
public sealed class LogarithmicPopulationAttribute : ComponentAttribute;
