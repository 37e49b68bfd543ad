using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Finds the length of what a solver passes or returns, and whether that is its dimension or a Count.</summary>
internal static class KnownLengths
{
    public static (int? Length, bool IsDimension) Of(IOperation target)
    {
        if (target.Type is INamedTypeSymbol { Name: MemberNames.Position, ContainingType: { } solver } position)
        {
            IEnumerable<ITypeSymbol> storage = position.GetMembers().OfType<IFieldSymbol>().Select(field => field.Type);
            return (solver.IsSolver() ? InlineLength(storage) : null, true);
        }

        if (target.Type.Is("Group`2", "Gsa.Gen.Results"))
        {
            return (InlineLength(((INamedTypeSymbol)target.Type!).TypeArguments.Skip(1)), false);
        }

        if (target is not IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol method } parameter }
            || Ancestors(target).Last().Descendants().OfType<IAssignmentOperation>()
                .Any(assignment => (assignment.Target as IParameterReferenceOperation)?.Parameter.IsSame(parameter) == true))
        {
            return default;
        }

        return method.GetAttributes().Any(MarkedMethods.IsMark)
            ? OfMarked(parameter, method)
            : (parameter.Ordinal == 0 ? DimensionOf(SolverOfLambda(target, method)) : null, true);
    }

    private static (int?, bool) OfMarked(IParameterSymbol parameter, IMethodSymbol method)
    {
        if (parameter.OutputMark() is { } mark)
        {
            return (mark.Named("Count") as int?, false);
        }

        // A constraint takes a group by the name that it has in the objective.
        IMethodSymbol? objective = method.ContainingType.Lineage().SelectMany(MarkedMethods.DeclaredIn)
            .FirstOrDefault(marked => (marked.FindAttribute("Minimize") ?? marked.FindAttribute("Maximize")) is not null);
        return objective?.Form() == MethodForm.Named
            ? (objective.Inputs().FirstOrDefault(input => input.Name == parameter.Name)?.CountIn("Bounds"), false)
            : (method.Form() == MethodForm.Named ? null : DimensionOf(method.ContainingType), true);
    }

    /// <summary>The solver whose Solve or Step a lambda is passed to as its objective.</summary>
    private static INamedTypeSymbol? SolverOfLambda(IOperation use, IMethodSymbol lambda) =>
        Ancestors(use).OfType<IAnonymousFunctionOperation>().FirstOrDefault(function => function.Symbol.IsSame(lambda))
            ?.Parent?.Parent?.Parent is IInvocationOperation { TargetMethod: { Name: "Solve" or "Step" } called }
        && (lambda.Form() != MethodForm.Named || TakesOutputs(called))
            ? called.ContainingType
            : null;

    /// <summary>Its priority tells the generated overload from one that the user wrote.</summary>
    private static bool TakesOutputs(IMethodSymbol called) => CallReader.Priority(called) < 0;

    private static int? DimensionOf(INamedTypeSymbol? solver) => solver?.FindAttribute("Solver")?.Named("Dimension") as int?;

    private static int? InlineLength(IEnumerable<ITypeSymbol> storage) => storage.SelectMany(type => type.GetAttributes())
        .Where(attribute => attribute.AttributeClass.Is("InlineArrayAttribute", "System.Runtime.CompilerServices"))
        .Select(inline => inline.Positional(0) as int?)
        .FirstOrDefault();

    private static IEnumerable<IOperation> Ancestors(IOperation operation)
    {
        for (IOperation? current = operation; current is not null; current = current.Parent)
        {
            yield return current;
        }
    }
}
