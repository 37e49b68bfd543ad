using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Checks that generated code can create a rule's struct, and call its members by name.</summary>
internal static class RuleChecks
{
    public const string ContractNamespace = "Gsa.Gen.Components";

    /// <summary>What is wrong with the rule and how to mend it, or null.</summary>
    public static string? FaultOf(INamedTypeSymbol rule, string[] parameters)
    {
        List<ISymbol> used = [.. parameters.SelectMany(name => rule.GetMembers(name))];
        foreach (ISymbol demanded in rule.AllInterfaces.Where(contract => contract.Is(contract.MetadataName, ContractNamespace))
            .SelectMany(contract => contract.GetMembers())
            .Where(member => member.IsAbstract && member.CanBeReferencedByName))
        {
            ISymbol[] matches = [.. rule.GetMembers(demanded.Name).Where(member =>
                member is { DeclaredAccessibility: Accessibility.Public, IsStatic: false } && member.Kind == demanded.Kind
                && Types(member).SequenceEqual(Types(demanded)))];

            // In metadata an explicit implementation proves nothing: the compiler adds one to forward an 'in' parameter.
            if (matches.Length == 0
                || (rule.FindImplementationForInterfaceMember(demanded) is { DeclaringSyntaxReferences.IsEmpty: false } written
                    && written.Name != demanded.Name))
            {
                return $"must implement {demanded.ContainingType.Name}.{demanded.Name} as a public member of its own";
            }

            if (matches.Length > 1)
            {
                return $"has an overload of {demanded.Name} with the same parameter types; rename it";
            }

            used.Add(matches[0]);
        }

        IMethodSymbol[] constructor = [.. rule.InstanceConstructors.Where(candidate => candidate.Parameters.IsEmpty)];
        if (used.Concat(constructor).FirstOrDefault(AttributeReading.IsObsoleteWithError) is { } obsolete)
        {
            return $"has '{obsolete}', which is obsolete with an error; remove [Obsolete], or its 'true'";
        }

        bool setsRequired = constructor.SelectMany(method => method.GetAttributes())
            .Any(attribute => attribute.AttributeClass.Is("SetsRequiredMembersAttribute", "System.Diagnostics.CodeAnalysis"));
        return rule.GetMembers()
            .Where(member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true })
            .Where(member => !setsRequired && !parameters.Contains(member.Name))
            .Select(member => $"has the required member {member.Name}, which nothing sets; remove 'required'")
            .FirstOrDefault();
    }

    private static IEnumerable<string> Types(ISymbol member) => member is IMethodSymbol method
        ? method.Parameters.Select(parameter => parameter.Type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat))
        : [];
}
