namespace Gsa.Gen.Rivals;

/// <summary>
/// The (μ/μw, λ)-CMA-ES of Hansen (2016), "The CMA evolution strategy: a tutorial", with positive weights and no restarts.
/// </summary>
[CovarianceAdaptation, LogarithmicPopulation]
public sealed class CmaEsAttribute : VariantAttribute;
