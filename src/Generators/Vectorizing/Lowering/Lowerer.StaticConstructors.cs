using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Vectorizing;

// A static constructor runs at the first use of its class. A vector gets there at another time, and a call in line never does.
internal sealed partial class Lowerer
{
    private readonly HashSet<ISymbol> _checkedTypes = new(SymbolEqualityComparer.Default);

    private void CheckStaticConstructor(INamedTypeSymbol type, SyntaxNode origin)
    {
        if (_checkedTypes.Add(type) && !host.Lineage().Any(type.IsSame)
            && StaticInitialization(type.OriginalDefinition).SelectMany(code => OperationOf(code)?.Descendants() ?? [])
                .Any(operation => MayReachBeyond(type.OriginalDefinition, operation)))
        {
            throw Refusal.At(
                origin, $"the static constructor of '{type.Name}' reaches beyond its class", "use field initializers alone");
        }
    }

    /// <summary>The constructor and the initializers that run with it. Without one, C# promises them no set time.</summary>
    private IEnumerable<SyntaxNode> StaticInitialization(INamedTypeSymbol type)
    {
        IEnumerable<SyntaxNode> Declarations(IEnumerable<ISymbol> members) => members
            .Where(member => member is { IsStatic: true, IsImplicitlyDeclared: false } && _types.IsInSource(member))
            .SelectMany(member => member.DeclaringSyntaxReferences).Select(place => place.GetSyntax(token));

        SyntaxNode[] constructors = [.. Declarations(type.StaticConstructors)];
        return constructors.Length == 0 ? [] : constructors.Concat(
            Declarations(type.GetMembers()).SelectMany(member => member.ChildNodes().OfType<EqualsValueClauseSyntax>()));
    }

    private bool MayReachBeyond(INamedTypeSymbol type, IOperation operation) => operation switch
    {
        IThrowOperation => true,
        IPropertyReferenceOperation { Property: var property } when _types.IsInSource(property) && !IsAutomatic(property) => true,
        IMemberReferenceOperation { Instance: null, ConstantValue.HasValue: false } member =>
            !member.Member.ContainingType.IsSame(type),
        IInvocationOperation call => !KnownFunctions.Has(call.TargetMethod),
        IObjectCreationOperation or IBinaryOperation { OperatorMethod: not null } or IUnaryOperation { OperatorMethod: not null }
            or ICompoundAssignmentOperation { OperatorMethod: not null }
            or IIncrementOrDecrementOperation { OperatorMethod: not null } => true,
        IConversionOperation { OperatorMethod: { } method } => _types.IsInSource(method),
        _ => false,
    };
}
