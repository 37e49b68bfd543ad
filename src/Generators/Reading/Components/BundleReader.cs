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

        OverlayVariant(owner, usedAt, baseWhenUnnamed);
        _bundle.DefaultAgents = owner.FindAttribute("DefaultAgents")?.Positional(0) as int? ?? _bundle.DefaultAgents;
        OverlayComponents(owner, usedAt);
        _layer++;
    }

    /// <summary>A class builds on one variant: the one that it derives from, or else the first that it carries.</summary>
    private void OverlayVariant(INamedTypeSymbol owner, Location usedAt, INamedTypeSymbol? baseWhenUnnamed)
    {
        INamedTypeSymbol? inherited = owner.DerivesFrom("Variant") ? owner.BaseType.Lineage().FirstOrDefault(HasBundle) : null;
        AttributeData[] carried = [.. owner.GetAttributes().Where(attribute => attribute.DerivesFrom("Variant"))];
        AttributeData? use = inherited is null ? carried.FirstOrDefault() : null;
        if ((inherited ?? use?.AttributeClass ?? baseWhenUnnamed) is not { } variant)
        {
            return;
        }

        foreach (AttributeData extra in carried.Where(attribute => attribute != use))
        {
            findings.Report(
                Descriptors.SecondVariant,
                extra.Where() ?? usedAt,
                extra.Where() is null ? null : new Fix(FixKind.RemoveAttribute),
                extra.AttributeClass!.ShortName(),
                variant.ShortName());
        }

        if (use is not null)
        {
            RefuseValues(use, use.Where() ?? usedAt);
        }

        Overlay(variant, use?.Where() ?? usedAt, baseWhenUnnamed: null);
        _bundle.Variant = variant.ShortName();
    }

    private static bool HasBundle(INamedTypeSymbol type) => type.GetAttributes().Any(attribute =>
        attribute.IsChoice() || attribute.Is("DefaultAgents") || attribute.AttributeClass is IErrorTypeSymbol);

    /// <summary>A variant's code never runs, so it cannot pass a value on.</summary>
    private void RefuseValues(AttributeData variant, Location location)
    {
        string? fault = variant.ConstructorArguments.Length > 0
            ? "constructor arguments do not reach its components"
            : variant.AttributeClass!.Settable()
                .Select(member => $"{member.Name} does not reach its components").FirstOrDefault();
        if (fault is not null)
        {
            findings.Report(
                Descriptors.BadDefinition,
                location,
                variant.AttributeClass!.ShortName(),
                $"{fault}; a variant takes no values, so set them on a component");
        }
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
