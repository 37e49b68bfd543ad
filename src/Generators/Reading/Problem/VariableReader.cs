using System.Globalization;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads the coordinates of a problem: their types, their bounds and their properties on the position.</summary>
internal sealed class VariableReader(INamedTypeSymbol host, Findings findings)
{
    private static readonly EquatableArray<string> NoChoices = new([]);

    private readonly HashSet<string> _takenNames = [.. MemberNames.OfPosition];
    private readonly DeclaredBounds? _shared = DeclaredBounds.Read(host, findings);
    private int _nextCoordinate;

    /// <summary>The one variable that stands for all coordinates of a span.</summary>
    public VariableModel ReadSpan(IParameterSymbol? span)
    {
        RefuseCount(host);
        RefuseCount(span);
        DeclaredBounds? bounds = (span is null ? null : DeclaredBounds.Read(span, findings)) ?? _shared;
        return new(null, VariableKind.Real, "double", bounds?.Model, NoChoices);
    }

    public VariableModel[] ReadNamed(IEnumerable<IParameterSymbol> parameters)
    {
        RefuseCount(host);
        return [.. parameters.Select(Place)];
    }

    private VariableModel Place(IParameterSymbol parameter)
    {
        ITypeSymbol? element = parameter.Type.GroupElement();
        VariableModel variable = ReadValue(parameter, element ?? parameter.Type) with
        {
            First = _nextCoordinate,
            Count = element is null ? null : ReadCount(parameter),
        };
        _nextCoordinate += variable.Count ?? 1;
        Reserve(variable.Property!, parameter);
        if (element is null)
        {
            RefuseCount(parameter);
        }
        else
        {
            Reserve(MemberNames.Storage(variable.Property!), parameter);
        }

        return variable;
    }

    private void Reserve(string member, IParameterSymbol parameter)
    {
        if (!_takenNames.Add(member))
        {
            findings.Report(
                Descriptors.NameClash, parameter.Locations[0], parameter.Name, $"the position already has a member '{member}'");
        }
    }

    private int ReadCount(IParameterSymbol group)
    {
        if (group.CountIn("Bounds") is >= 1 and <= Limits.Dimension and int count)
        {
            return count;
        }

        findings.Report(
            Descriptors.BadBounds,
            group.FindAttribute("Bounds")!.WhereNamed("Count"),
            $"have Count = {CSharpText.Literal(group.CountIn("Bounds"))}; make it from 1 to {Limits.Dimension}");
        return 1;
    }

    private void RefuseCount(ISymbol? owner)
    {
        if (owner?.CountIn("Bounds") is not null)
        {
            findings.Report(
                Descriptors.BadBounds,
                owner.FindAttribute("Bounds")!.WhereNamed("Count"),
                new Fix(FixKind.RemoveArgument),
                "have a Count, which belongs on a ReadOnlySpan<double> or ReadOnlySpan<int> parameter; remove it");
        }
    }

    private VariableModel ReadValue(IParameterSymbol parameter, ITypeSymbol valueType)
    {
        string property = CSharpText.Capitalize(parameter.Name);
        VariableKind kind = valueType.Kind()!.Value;
        string type = valueType.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
        DeclaredBounds? own = DeclaredBounds.Read(parameter, findings);
        if (kind is VariableKind.Real or VariableKind.Integer)
        {
            DeclaredBounds? bounds = own ?? _shared;
            if (kind == VariableKind.Integer)
            {
                bounds?.CheckForInteger(parameter.Name, findings);
            }

            return new VariableModel(property, kind, type, bounds?.Model, NoChoices);
        }

        own?.Refuse(
            0,
            $"are on a {parameter.Type}, all of whose values are searched; remove them",
            findings,
            new Fix(FixKind.RemoveAttribute));
        EquatableArray<string> choices = kind == VariableKind.Enum ? Members(parameter) : NoChoices;
        return new VariableModel(
            property, kind, type, new BoundsModel(0, kind == VariableKind.Enum ? choices.Count - 1 : 1), choices)
        {
            Access = AccessFor(parameter),
        };
    }

    /// <summary>A property cannot be more visible than its type. Types that also enclose the solver limit both alike.</summary>
    private string AccessFor(IParameterSymbol parameter)
    {
        INamedTypeSymbol[] limits =
        [
            .. parameter.Type.Mentions().Select(type => type.OriginalDefinition)
                .Except<INamedTypeSymbol>(host.Nesting(), SymbolEqualityComparer.Default)
                .Where(type => type.DeclaredAccessibility != Accessibility.Public && !HasPrivateSibling(type)),
        ];
        if (limits.Any(type => type.DeclaredAccessibility is not (Accessibility.Internal or Accessibility.ProtectedOrInternal)))
        {
            findings.Report(
                Descriptors.BadSignature,
                parameter.Locations[0],
                parameter.ContainingSymbol.Name,
                $"takes '{parameter.Type}', which is too hidden to be read from the result; make its types internal or public");
        }

        return limits.Length == 0 ? "public" : "internal";
    }

    private bool HasPrivateSibling(INamedTypeSymbol type) => host.Nesting().Any(outer =>
        outer.DeclaredAccessibility == Accessibility.Private
        && SymbolEqualityComparer.Default.Equals(outer.ContainingType, type.ContainingType));

    private EquatableArray<string> Members(IParameterSymbol parameter)
    {
        var members = new EquatableArray<string>(parameter.Type.GetMembers().OfType<IFieldSymbol>()
            .Where(field => field.HasConstantValue
                && !field.GetAttributes().Any(a => a.AttributeClass.Is("ObsoleteAttribute", "System")))
            .GroupBy(field => Convert.ToDecimal(field.ConstantValue, CultureInfo.InvariantCulture))
            .OrderBy(aliases => aliases.Key)
            .Select(aliases => CSharpText.Identifier(aliases.First().Name)));
        if (members.Count == 0)
        {
            findings.Report(
                Descriptors.BadSignature,
                parameter.Locations[0],
                parameter.ContainingSymbol.Name,
                $"takes '{parameter.Type}', which has no members to choose from; add some");
        }

        return members;
    }
}
