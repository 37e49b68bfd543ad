using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Finds our attributes on symbols, their arguments, and where each was written.</summary>
internal static class AttributeReading
{
    private const string Suffix = "Attribute";

    /// <summary>Whether the type has this name in the given namespace.</summary>
    public static bool Is(this ITypeSymbol? type, string name, string containingNamespace = "Gsa.Gen") =>
        type is { ContainingType: null } && type.MetadataName == name
        && type.ContainingNamespace?.ToDisplayString() == containingNamespace;

    public static bool Is(this AttributeData attribute, string name) => attribute.AttributeClass.Is(name + Suffix);

    public static bool DerivesFrom(this AttributeData attribute, string name) => attribute.AttributeClass.DerivesFrom(name);

    public static bool DerivesFrom(this INamedTypeSymbol? attribute, string name)
    {
        for (INamedTypeSymbol? type = attribute?.BaseType; type is not null; type = type.BaseType)
        {
            if (type.Is(name + Suffix))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the attribute has a say in which components a solver gets.</summary>
    public static bool IsChoice(this AttributeData attribute) =>
        attribute.DerivesFrom("Component") || attribute.DerivesFrom("Variant") || attribute.Is("Without");

    /// <summary>The fields and properties that a use of the attribute can set.</summary>
    public static IEnumerable<ISymbol> Settable(this INamedTypeSymbol attribute) => attribute.Lineage()
        .SelectMany(type => type.GetMembers())
        .Where(member => member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false }
            and (IFieldSymbol { IsReadOnly: false } or IPropertySymbol { SetMethod: not null }));

    /// <summary>Whether any use of the symbol is an error, which no pragma in generated code can silence.</summary>
    public static bool IsObsoleteWithError(this ISymbol symbol) => symbol.GetAttributes()
        .Any(attribute => attribute.AttributeClass.Is("ObsoleteAttribute", "System") && attribute.Positional(1) is true);

    public static AttributeData? FindAttribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.Is(name));

    /// <summary>Whether the compiler could make sense of the attribute and all its arguments.</summary>
    public static bool IsWellFormed(this AttributeData attribute) =>
        attribute.AttributeConstructor is { } constructor
        && attribute.ConstructorArguments.Length == constructor.Parameters.Length
        && attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(named => named.Value))
            .All(argument => argument.Kind != TypedConstantKind.Error);

    public static object? Named(this AttributeData attribute, string name) =>
        attribute.NamedArguments.FirstOrDefault(named => named.Key == name).Value.Scalar();

    public static object? Positional(this AttributeData attribute, int index) =>
        index < attribute.ConstructorArguments.Length ? attribute.ConstructorArguments[index].Scalar() : null;

    /// <summary>The attribute's name as users write it.</summary>
    public static string ShortName(this INamedTypeSymbol attribute) =>
        attribute.Name.EndsWith(Suffix, StringComparison.Ordinal) && attribute.Name.Length > Suffix.Length
            ? attribute.Name.Substring(0, attribute.Name.Length - Suffix.Length)
            : attribute.Name;

    /// <summary>Null for an attribute in a referenced assembly.</summary>
    public static Location? Where(this AttributeData attribute) => attribute.Syntax()?.GetLocation();

    public static Location? WhereNamed(this AttributeData attribute, string name) =>
        attribute.Syntax()?.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.ValueText == name)?.Expression.GetLocation()
        ?? attribute.Where();

    public static Location? WherePositional(this AttributeData attribute, int index)
    {
        string? parameter = attribute.AttributeConstructor?.Parameters[index].Name;
        SeparatedSyntaxList<AttributeArgumentSyntax> arguments = attribute.Syntax()?.ArgumentList?.Arguments ?? default;
        AttributeArgumentSyntax? argument =
            arguments.FirstOrDefault(candidate => candidate.NameColon?.Name.Identifier.ValueText == parameter)
            ?? arguments.ElementAtOrDefault(index);
        return argument?.Expression.GetLocation() ?? attribute.Where();
    }

    private static AttributeSyntax? Syntax(this AttributeData attribute) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() as AttributeSyntax;

    private static object? Scalar(this TypedConstant constant) =>
        constant.Kind == TypedConstantKind.Array ? null : constant.Value;
}
