using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Planning;

/// <summary>The second stage: what to write for a model, decided before any text is.</summary>
internal sealed record SolverPlan(SolverModel Model, Unrolling Unrolling)
{
    public string AlgorithmName => Model.Host.Name + "Algorithm";

    public int Dimension => Model.Problem.Dimension;

    public static SolverPlan For(SolverModel model) => new(model, Unrolling.For(model.Problem.Dimension));

    /// <summary>The generated field that holds a slot's rule.</summary>
    public static string Field(Slot slot) => "_" + CSharpText.Uncapitalize(slot.ToString());
}
