using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Planning;

/// <summary>The second stage: what to write for a model, decided before any text is.</summary>
/// <param name="Model">What was declared.</param>
/// <param name="Force">Null when no motion reads the force.</param>
internal sealed record SolverPlan(SolverModel Model, ForcePlan? Force)
{
    public string AlgorithmName => Model.Host.Name + "Algorithm";

    public int Dimension => Model.Problem.Dimension;

    public bool KeepsPersonalBests => Model.Components.Any(component => component.Has(RuleTraits.UsesPersonalBests));

    /// <summary>The component in a slot, if any.</summary>
    public ComponentModel? this[Slot slot] => Model.Components.FirstOrDefault(component => component.Slot == slot);

    public static SolverPlan For(SolverModel model)
    {
        var plan = new SolverPlan(model, null);
        return plan[Slot.Force] is { } force
            ? plan with { Force = ForcePlan.For(model, plan[Slot.Neighbourhood]!, force) }
            : plan;
    }

    /// <summary>The generated field that holds a slot's rule.</summary>
    public static string Field(Slot slot) => "_" + CSharpText.Uncapitalize(slot.ToString());

    public static string Property(TuningModel tuning) => $"{Field(tuning.Slot)}.{CSharpText.Identifier(tuning.Parameter)}";

    /// <summary>The fields of the rules that have an ability, in the order of their slots.</summary>
    public IEnumerable<string> FieldsThatAre(Abilities ability) =>
        Model.Components.Where(component => component.Is(ability)).Select(component => Field(component.Slot));
}
