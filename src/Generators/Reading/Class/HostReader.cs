using System.Runtime.InteropServices;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads the shape of the user's class, and checks that members can be added to it.</summary>
internal static class HostReader
{
    public static HostModel Read(INamedTypeSymbol host, Findings findings)
    {
        List<INamedTypeSymbol> nesting = [.. host.Nesting()];
        foreach (INamedTypeSymbol type in nesting)
        {
            CheckModifiers(type, isHost: type.IsSame(host), findings);
            CheckTypeParameters(type, findings);
        }

        CheckInterop(host, findings);
        string? containingNamespace =
            host.ContainingNamespace.IsGlobalNamespace ? null : host.ContainingNamespace.ToDisplayString();
        return new HostModel(
            containingNamespace,
            new EquatableArray<string>(nesting.Select(Declaration)),
            host.Name,
            host.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            FileName(containingNamespace, nesting));
    }

    private static void CheckModifiers(INamedTypeSymbol type, bool isHost, Findings findings)
    {
        foreach (TypeDeclarationSyntax part in
            type.DeclaringSyntaxReferences.Select(r => r.GetSyntax()).OfType<TypeDeclarationSyntax>())
        {
            if (!part.Modifiers.Any(SyntaxKind.PartialKeyword))
            {
                findings.Report(Descriptors.NotPartial, part.Identifier.GetLocation(), new Fix(FixKind.AddPartial), type.Name);
            }

            foreach (SyntaxToken modifier in part.Modifiers)
            {
                if (modifier.IsKind(SyntaxKind.FileKeyword) || (isHost && modifier.IsKind(SyntaxKind.StaticKeyword)))
                {
                    findings.Report(
                        Descriptors.UnsupportedHost,
                        modifier.GetLocation(),
                        new Fix(FixKind.RemoveModifier),
                        type.Name,
                        modifier.Text,
                        $"remove the '{modifier.Text}' modifier");
                }
            }
        }
    }

    /// <summary>Generated code spells the solver's full name, so each type parameter in it must keep its meaning.</summary>
    private static void CheckTypeParameters(INamedTypeSymbol type, Findings findings)
    {
        var hiders =
            from outer in type.ContainingType.Nesting()
            from parameter in outer.TypeParameters
            from hider in type.Lineage().SelectMany(owner => owner.GetTypeMembers(parameter.Name, arity: 0))
                .Where(nested => nested.ContainingType.IsSame(type) || nested.DeclaredAccessibility != Accessibility.Private)
                .Concat<ISymbol>(type.TypeParameters.Where(own => own.Name == parameter.Name))
            select (hider, outer);
        foreach ((ISymbol hider, INamedTypeSymbol outer) in hiders)
        {
            findings.Report(
                Descriptors.NameClash, hider.Locations[0], hider.Name, $"it hides a type parameter of '{outer.Name}'");
        }
    }

    /// <summary>These layouts leave no room for the field that holds the engine.</summary>
    private static void CheckInterop(INamedTypeSymbol host, Findings findings)
    {
        const string Interop = "System.Runtime.InteropServices";
        foreach (AttributeData attribute in host.GetAttributes())
        {
            string? fault = attribute.AttributeClass.Is("ComImportAttribute", Interop) ? "imported from COM"
                : attribute.AttributeClass.Is("StructLayoutAttribute", Interop)
                    && attribute.Positional(0) is (int)LayoutKind.Explicit or (short)LayoutKind.Explicit ? "laid out explicitly"
                : null;
            if (fault is not null)
            {
                findings.Report(
                    Descriptors.UnsupportedHost,
                    attribute.Where(),
                    new Fix(FixKind.RemoveAttribute),
                    host.Name,
                    fault,
                    $"remove [{attribute.AttributeClass!.ShortName()}]");
            }
        }
    }

    private static string Declaration(INamedTypeSymbol type)
    {
        string keyword = (type.TypeKind, type.IsRecord) switch
        {
            (TypeKind.Interface, _) => "interface",
            (TypeKind.Struct, true) => "record struct",
            (TypeKind.Struct, false) => "struct",
            (_, true) => "record",
            _ => "class",
        };
        string parameters = type.Arity == 0 ? "" : $"<{string.Join(", ", type.TypeParameters.Select(TypeParameter))}>";
        return $"partial {keyword} {CSharpText.Identifier(type.Name)}{parameters}";
    }

    private static string TypeParameter(ITypeParameterSymbol parameter) =>
        parameter.Variance switch { VarianceKind.In => "in ", VarianceKind.Out => "out ", _ => "" }
        + CSharpText.Identifier(parameter.Name);

    /// <summary>File names are compared without case, so a hash (FNV-1a) tells apart names that differ only by it.</summary>
    private static string FileName(string? containingNamespace, List<INamedTypeSymbol> nesting)
    {
        string identity = containingNamespace + "." + string.Join("+", nesting.Select(type => type.MetadataName));
        uint hash = identity.Aggregate(2166136261, (sum, character) => unchecked((sum ^ character) * 16777619));
        return $"{nesting[nesting.Count - 1].Name}.{hash:x8}.g.cs";
    }
}
