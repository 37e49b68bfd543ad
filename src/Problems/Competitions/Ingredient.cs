namespace Gsa.Gen.Problems;

/// <summary>One component of a composition, with the reports' σ, λ and bias. Other functions are a single one.</summary>
internal sealed record Ingredient(Recipe Recipe, double Sigma = 1, double Lambda = 1, double Bias = 0);
