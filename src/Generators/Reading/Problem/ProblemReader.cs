using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads the objective, the dimension, the variables and the constraints.</summary>
internal static class ProblemReader
{
    /// <summary>Null if the objective's signature is bad, since every other check would then mislead.</summary>
    public static ProblemModel? Read(
        INamedTypeSymbol host, AttributeData solver, CallReader calls, Compilation compilation, Findings findings)
    {
        IMethodSymbol[] methods = MarkedMethods.Of(host, compilation, findings);
        (IMethodSymbol? method, bool maximize) = FindObjective(methods, findings);
        var signatures = new SignatureReader(compilation, findings);
        MethodForm? read = method is null ? MethodForm.Span : signatures.ReadObjective(method);
        if (read is not { } form)
        {
            return null;
        }

        var reader = new VariableReader(host, findings);
        IParameterSymbol[] inputs = method?.Inputs() ?? [];
        VariableModel[] variables =
            form == MethodForm.Named ? reader.ReadNamed(inputs) : [reader.ReadSpan(inputs.FirstOrDefault())];
        int named = form == MethodForm.Named ? variables.Sum(variable => variable.Count ?? 1) : 0;
        int dimension = ReadDimension(host, solver, named, findings);

        var constraints = new ConstraintReader(method, form, signatures, calls, findings);
        foreach (IMethodSymbol marked in methods)
        {
            constraints.Read(marked);
        }

        return new ProblemModel(
            dimension,
            new EquatableArray<VariableModel>(variables),
            method is null ? null : new ObjectiveModel(calls.Read(method, form, constraints.ArgumentOfObjective), maximize),
            constraints.Models);
    }

    private static int ReadDimension(INamedTypeSymbol host, AttributeData solver, int named, Findings findings)
    {
        if ((solver.Named("Dimension") as int? ?? (named > 0 ? named : null)) is not int dimension)
        {
            findings.Report(Descriptors.MissingDimension, solver.Where(), host.Name);
            return 1;
        }

        string? fault =
            named > 0 && dimension != named
                ? $"the objective's parameters hold {named} numbers; remove Dimension"
            : dimension is < 1 or > Limits.Dimension ? $"it must be from 1 to {Limits.Dimension}"
            : null;
        if (fault is not null)
        {
            Fix? fix = named > 0 && dimension != named ? new Fix(FixKind.RemoveArgument) : null;
            findings.Report(Descriptors.BadDimension, solver.WhereNamed("Dimension"), fix, dimension, fault);
        }

        return dimension;
    }

    private static (IMethodSymbol? Method, bool Maximize) FindObjective(IMethodSymbol[] methods, Findings findings)
    {
        var marked = methods
            .SelectMany(method => method.GetAttributes()
                .Where(attribute => attribute.Is("Minimize") || attribute.Is("Maximize"))
                .Select(attribute => (Method: method, Attribute: attribute)))
            .ToList();

        // A class's own objective replaces an inherited one.
        marked = [.. marked.Where(one =>
            SymbolEqualityComparer.Default.Equals(one.Method.ContainingType, marked[0].Method.ContainingType))];
        foreach ((_, AttributeData extra) in marked.Skip(1))
        {
            findings.Report(Descriptors.SecondObjective, extra.Where(), new Fix(FixKind.RemoveAttribute), marked[0].Method.Name);
        }

        return marked.Count == 0 ? default : (marked[0].Method, marked[0].Attribute.Is("Maximize"));
    }
}
