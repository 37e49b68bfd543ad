using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Works out which component fills each slot. It knows no variant by name.</summary>
internal sealed class BundleReader(Compilation compilation, Findings findings)
{
    private readonly ComponentReader _components = new(compilation, findings);
    private readonly HashSet<INamedTypeSymbol> _visited = new(SymbolEqualityComparer.Default);
    private readonly Bundle _bundle = new();
    private Slot[] _requiredSlots = [];
    private int _layer;

    public Bundle Read(INamedTypeSymbol host, AttributeData solver)
    {
        AttributeData defaults = solver.AttributeClass!.ContainingAssembly
            .GetTypeByMetadataName("Gsa.Gen.VariantAttribute")!.FindAttribute("VariantDefaults")!;
        Location location = solver.Where()!;
        Overlay((INamedTypeSymbol)defaults.Positional(0)!, location, baseWhenUnnamed: null);
        _requiredSlots = [.. _bundle.Components.Keys];
        _visited.Clear();
        Overlay(host, location, baseWhenUnnamed: (INamedTypeSymbol)defaults.Positional(1)!);
        return _bundle;
    }

    /// <summary>Applies the variant that a class carries, and then its own components.</summary>
    private void Overlay(INamedTypeSymbol owner, Location usedAt, INamedTypeSymbol? baseWhenUnnamed)
    {
        if (!_visited.Add(owner))
        {
            findings.Report(Descriptors.BadDefinition, usedAt, owner.ShortName(), "it is built on itself; remove that attribute");
            return;
        }

        // A component that cannot be resolved must not be left out in silence.
        if (owner.GetAttributes().Any(attribute => attribute.AttributeClass is IErrorTypeSymbol && attribute.Where() is null))
        {
            findings.Report(
                Descriptors.BadDefinition, usedAt, owner.ShortName(), "it uses an assembly that is not referenced; add it");
        }

        AttributeData[] variants = [.. owner.GetAttributes().Where(attribute => attribute.DerivesFrom("Variant"))];
        foreach (AttributeData extra in variants.Skip(1))
        {
            findings.Report(
                Descriptors.SecondVariant,
                extra.Where() ?? usedAt,
                extra.Where() is null ? null : new Fix(FixKind.RemoveAttribute),
                extra.AttributeClass!.ShortName(),
                variants[0].AttributeClass!.ShortName());
        }

        if ((variants.FirstOrDefault()?.AttributeClass ?? baseWhenUnnamed) is { } variant)
        {
            Overlay(variant, variants.FirstOrDefault()?.Where() ?? usedAt, baseWhenUnnamed: null);
            _bundle.Variant = variant.ShortName();
        }

        _bundle.DefaultAgents = owner.FindAttribute("DefaultAgents")?.Positional(0) as int? ?? _bundle.DefaultAgents;
        OverlayComponents(owner, usedAt);
        _layer++;
    }

    private void OverlayComponents(INamedTypeSymbol owner, Location usedAt)
    {
        // Each layer starts the list again, which leaves the last layer's: the solver's own.
        _bundle.Written.Clear();
        Dictionary<Slot, string> decided = [];
        foreach (AttributeData attribute in owner.GetAttributes())
        {
            var origin = new Origin(attribute.Where() ?? usedAt, _layer);
            if (attribute.DerivesFrom("Component") && _components.Read(attribute, origin) is { } component)
            {
                Decide(component.Model.Slot, component.Model.Name, origin);
                _bundle.Components[component.Model.Slot] = component;
                _bundle.Written[component.Model.Slot] = SolverIdentity.Describe(component);
            }
            else if (attribute.Is("Without") && attribute.Positional(0) is int number)
            {
                Decide((Slot)number, "Without", origin);
                Empty((Slot)number, origin);
                _bundle.Written[(Slot)number] = $"Without({(Slot)number})";
            }
        }

        void Decide(Slot slot, string name, Origin origin)
        {
            if (decided.TryGetValue(slot, out string? earlier))
            {
                findings.Report(Descriptors.SlotTaken, origin.Location, new Fix(FixKind.RemoveAttribute), earlier, name, slot);
            }

            decided[slot] = name;
            _bundle.Origins[slot] = origin;
        }
    }

    private void Empty(Slot slot, Origin origin)
    {
        if (_requiredSlots.Contains(slot))
        {
            findings.Report(
                Descriptors.Incompatible,
                origin.Location,
                new Fix(FixKind.RemoveAttribute),
                "Without", $"every solver needs a {slot}; name another component instead");
        }
        else
        {
            _bundle.Components.Remove(slot);
        }
    }
}
