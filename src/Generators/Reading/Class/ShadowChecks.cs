using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators.Reading;

/// <summary>
/// Finds names in a solver's code that mean something outside it, and would come to mean a generated member. The generator
/// sees the project without those members, so each name still binds to what its author meant.
/// </summary>
internal static class ShadowChecks
{
    public static void Check(INamedTypeSymbol host, GeneratedMembers generated, Compilation compilation, Findings findings)
    {
        foreach (SyntaxNode part in host.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()))
        {
            SemanticModel? model = null;
            foreach (SimpleNameSyntax name in part.DescendantNodes().OfType<SimpleNameSyntax>()
                .Where(name => generated.Has(name.Identifier.ValueText) && IsUnqualified(name) && CouldMean(name, generated)))
            {
                model ??= compilation.GetSemanticModel(part.SyntaxTree);
                if (model.GetSymbolInfo(name).Symbol is { } meant && IsFromOutside(meant, name, host, model))
                {
                    findings.Report(
                        Descriptors.NameClash,
                        name.GetLocation(),
                        name.Identifier.ValueText,
                        $"a generated member of '{host.Name}' would take the place of '{meant}' unless the name is qualified");
                }
            }
        }
    }

    private static bool IsUnqualified(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Expression == name && !IsPropertyPath(access),
        QualifiedNameSyntax qualified => qualified.Left == name,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax list } assignment when assignment.Left == name =>
            list.Kind() is not (SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression),
        MemberBindingExpressionSyntax or AliasQualifiedNameSyntax or BaseExpressionColonSyntax or NameEqualsSyntax => false,
        _ => true,
    };

    /// <summary>Whether the node begins a path in a pattern, as A does in <c>{ A.B: 1 }</c>.</summary>
    private static bool IsPropertyPath(SyntaxNode node) =>
        node.Parent is ExpressionColonSyntax || (node.Parent is MemberAccessExpressionSyntax path && IsPropertyPath(path));

    /// <summary>Where C# needs a type it looks only at types, and where it needs a method, only at what can be called.</summary>
    private static bool CouldMean(SimpleNameSyntax name, GeneratedMembers generated) =>
        SyntaxFacts.IsInNamespaceOrTypeContext(name)
            ? name is { Arity: 0, Identifier.ValueText: MemberNames.Position or MemberNames.Objective }
                && !name.Ancestors().OfType<BaseListSyntax>().Any()
            : generated.HasMethod(name.Identifier.ValueText, name.Arity)
                || (name.Arity == 0 && name.Parent is not InvocationExpressionSyntax);

    private static bool IsFromOutside(ISymbol meant, SyntaxNode name, INamedTypeSymbol host, SemanticModel model)
    {
        if (meant is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or ILabelSymbol
            or IMethodSymbol { MethodKind: MethodKind.LocalFunction } or ITypeParameterSymbol { DeclaringMethod: not null })
        {
            return false;
        }

        var scope = (INamedTypeSymbol?)model.GetDeclaredSymbol(name.Ancestors().OfType<BaseTypeDeclarationSyntax>().First());
        return !scope.Nesting().SkipWhile(type => !type.IsSame(host)).SelectMany(TypeReading.Lineage)
            .Any(type => type.OriginalDefinition.IsSame(meant.ContainingType?.OriginalDefinition));
    }
}
