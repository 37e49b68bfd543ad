using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Checks that the chosen components make sense together.</summary>
internal static class CombinationChecks
{
    private static readonly Slot[] ForceSlots = [Slot.Mass, Slot.Gravity, Slot.Neighbourhood, Slot.Force];
    private static readonly Slot[] MoveSlots = [Slot.Boundary, Slot.SpeedLimit, Slot.Diversity, Slot.Selection];

    /// <summary>
    /// Drops the components whose work nothing reads. Inherited ones go quietly; one that was chosen together with or
    /// after the cause is an error, since its author expects an effect.
    /// </summary>
    public static void DropUnused(Bundle bundle, Findings findings)
    {
        DeclaredComponent motion = bundle.Components[Slot.Motion], neighbourhood = bundle.Components[Slot.Neighbourhood];
        int layer =
            Math.Max(motion.Origin.Layer, bundle.Origins.TryGetValue(Slot.SecondPhase, out Origin? phase) ? phase.Layer : 0);
        if (!bundle.Components.Values.Any(component => component.Model.IsMotion))
        {
            Drop(MoveSlots, layer, $"[{motion.Model.Name}] makes and selects its own points; remove it");
        }

        if (!bundle.Components.Values.Any(component => component.Model.UsesForce))
        {
            Drop(
                ForceSlots,
                layer,
                $"[{motion.Model.Name}] ignores the force; remove it, or add a second phase that uses the force");
        }
        else if (neighbourhood.Model.Has(RuleTraits.IgnoresMasses))
        {
            Drop(
                [Slot.Mass],
                neighbourhood.Origin.Layer,
                $"[{neighbourhood.Model.Name}] ignores masses; remove it, or name another neighbourhood");
        }

        void Drop(Slot[] slots, int layerOfCause, string reason)
        {
            foreach (DeclaredComponent unused in bundle.Components.Values.Where(one => slots.Contains(one.Model.Slot)).ToList())
            {
                bundle.Components.Remove(unused.Model.Slot);
                if (unused.Origin.Layer >= layerOfCause)
                {
                    findings.Report(
                        Descriptors.Incompatible,
                        unused.Origin.Location,
                        new Fix(FixKind.RemoveAttribute),
                        unused.Model.Name,
                        $"it has no effect, as {reason}");
                }
            }
        }
    }

    /// <summary>Reports each pair that is declared incompatible, on the one that was chosen last.</summary>
    public static void CheckCompatibility(Bundle bundle, Findings findings)
    {
        var clashes =
            from component in bundle.Components.Values
            from rule in component.Definition.GetAttributes()
            where rule.Is("Incompatible")
            from other in bundle.Components.Values
            where SymbolEqualityComparer.Default.Equals(other.Definition, rule.Positional(0) as ISymbol)
            select (Pair: new[] { other, component }.OrderBy(one => one.Origin.Layer).ToArray(), Reason: rule.Positional(1));
        foreach ((DeclaredComponent[] pair, object? reason) in clashes)
        {
            findings.Report(
                Descriptors.Incompatible, pair[1].Origin.Location, pair[1].Model.Name, $"with [{pair[0].Model.Name}], {reason}");
        }
    }

    /// <summary>Finds the parameter that the tuner names, and checks that it can take the tuner's values.</summary>
    public static TuningModel? ResolveTuner(Bundle bundle, Findings findings)
    {
        if (!bundle.Components.TryGetValue(Slot.Tuner, out DeclaredComponent? tuner)
            || tuner.Parameters.FirstOrDefault(parameter => parameter.Value is string) is not { Value: string name } naming)
        {
            return null;
        }

        var tunable = bundle.Components.Values
            .Where(owner => owner != tuner)
            .SelectMany(owner => owner.Parameters.Where(parameter => parameter.IsTunable)
                .Select(parameter => (Owner: owner, Parameter: parameter, FullName: $"{owner.Model.Name}.{parameter.Name}")))
            .ToList();
        var matches = tunable.Where(candidate => candidate.Parameter.Name == name || candidate.FullName == name).ToList();
        if (matches.Count != 1)
        {
            string fault = matches.Count == 0
                ? "no component here has a real parameter of that name that it reads in each iteration"
                : "several components have a parameter of that name";
            IEnumerable<string> choices =
                (matches.Count == 0 ? tunable : matches).Select(choice => CSharpText.Literal(choice.FullName));
            string advice = choices.Any() ? $"write {naming.Name} = {string.Join(" or ", choices)}" : "remove the tuner";
            findings.Report(Descriptors.BadTuning, naming.Location, tuner.Model.Name, name, $"{fault}; {advice}");
            return null;
        }

        (DeclaredComponent target, DeclaredParameter driven, string fullName) = matches[0];
        if (driven.IsWritten && target.Origin.Layer >= tuner.Origin.Layer)
        {
            findings.Report(
                Descriptors.BadTuning,
                driven.Location,
                new Fix(FixKind.RemoveArgument),
                tuner.Model.Name,
                name,
                "it is also given a value here; remove that value");
        }

        foreach (DeclaredParameter value in tuner.Parameters.Where(parameter => parameter.IsTunedValue))
        {
            if (driven.RangeMissedBy(value.Value) is { } range)
            {
                findings.Report(
                    Descriptors.ParameterOutOfRange,
                    value.Location,
                    value.Name,
                    tuner.Model.Name,
                    value.Value,
                    $"{range}, as {fullName} must be");
            }
        }

        return new TuningModel(target.Model.Slot, driven.Name);
    }
}
