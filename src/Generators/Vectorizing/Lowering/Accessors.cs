using Gsa.Gen.Generators.Reading;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Vectorizing;

/// <summary>Declares the means to read fields that a helper can see and the solver cannot, without reflection.</summary>
internal sealed class Accessors(INamedTypeSymbol host, Types types, Names names)
{
    private const string Services = "global::System.Runtime.CompilerServices";

    private readonly Dictionary<(string Owner, string Field), string> _nameOfField = [];
    private readonly List<string> _declarations = [];

    public IReadOnlyList<string> Declarations => _declarations;

    /// <summary>The call that reads a field, of <c>{0}</c> unless it is static. Null if it cannot be reached.</summary>
    public string? Reading(INamedTypeSymbol owner, string field, ITypeSymbol type, bool isStatic)
    {
        if (host.IsGenericType || owner.IsGenericType || owner.IsRefLikeType || !types.IsInSource(owner) || !types.CanName(type)
            || (isStatic ? owner.Nesting().Any(part => part.IsFileLocal) : !types.CanName(owner)))
        {
            return null;
        }

        (string, string) key = (Types.Spell(owner), field);
        if (!_nameOfField.TryGetValue(key, out string? name))
        {
            string bare = field.StartsWith("<", StringComparison.Ordinal) ? field.Substring(1, field.IndexOf('>') - 1) : field;
            _nameOfField[key] = name = names.Member($"Gsa{CSharpText.Capitalize(bare.TrimStart('_') + "Of")}{owner.Name}");

            // A static class cannot be the type of a parameter.
            string parameter = isStatic
                ? $"[{Services}.UnsafeAccessorType({CSharpText.Literal(Types.MetadataName(owner))})] object? owner"
                : $"{(owner.IsValueType ? "in " : "")}{Types.Spell(owner)} owner";
            _declarations.Add($"""
                [{Services}.UnsafeAccessor(
                    {Services}.UnsafeAccessorKind.{(isStatic ? "StaticField" : "Field")}, Name = {CSharpText.Literal(field)})]
                private static extern ref {Types.Spell(type)} {name}({parameter});
                """);
        }

        return isStatic ? $"{name}(null)" : $"{name}({{0}})";
    }
}
