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

    /// <summary>The one variable that stands for all coordinates of a span.</summary>
    public VariableModel ReadSpan(IParameterSymbol? span) =>
        new(
            null,
            VariableKind.Real,
            "double",
            ((span is null ? null : DeclaredBounds.Read(span, findings)) ?? _shared)?.Model,
            NoChoices);

    public VariableModel ReadNamed(IParameterSymbol parameter)
    {
        string property = CSharpText.Capitalize(parameter.Name);
        if (!_takenNames.Add(property))
        {
            findings.Report(
                Descriptors.NameClash, parameter.Locations[0], parameter.Name, $"the position already has a member '{property}'");
        }

        VariableKind kind = SignatureReader.KindOf(parameter.Type)!.Value;
        string type = parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);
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
