namespace Gsa.Gen;

/// <summary>
/// The default: a search that needs no tuning, and does not depend on the units of x or f or on where the optimum lies.
/// It opens with descents and an evolution strategy. A large budget then goes to differential evolution after L-SHADE
/// (Tanabe and Fukunaga 2014) and L-SRTDE (Stanovov and Semenkin 2024), in turns with more of those.
/// </summary>
[SuccessGravity, RankedTriple, Spring, PartialMove, MidpointBoundary]
[KeepBetter(Turnover = 0.6), ShrinkingSwarm, ShrinkingSlack, AlternatingRestarts, LocalFinish]
public sealed class AutoAttribute : VariantAttribute;
