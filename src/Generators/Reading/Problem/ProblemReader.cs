using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads the objective, the dimension, the variables and the constraints.</summary>
internal static class ProblemReader
{
    /// <summary>Null if the objective's signature is bad, since every other check would then mislead.</summary>
    public static ProblemModel? Read(INamedTypeSymbol host, AttributeData solver, Compilation compilation, Findings findings)
    {
        IMethodSymbol[] methods = MarkedMethods.Of(host, compilation, findings);
        (IMethodSymbol? method, bool maximize) = FindObjective(methods, findings);
        MethodForm? form = method is null ? MethodForm.Span : SignatureReader.Read(method, findings);
        if (form is null)
        {
            return null;
        }

        var reader = new VariableReader(host, findings);
        var calls = new CallReader(host, compilation, findings);
        IParameterSymbol[] named = form == MethodForm.Named ? [.. method!.Parameters] : [];
        var coordinates = new EquatableArray<int>(Enumerable.Range(0, named.Length));
        return new ProblemModel(
            ReadDimension(host, solver, named.Length, findings),
            new EquatableArray<VariableModel>(
                named.Length > 0 ? named.Select(reader.ReadNamed) : [reader.ReadSpan(method?.Parameters[0])]),
            method is null ? null : new ObjectiveModel(calls.Read(method, form.Value, coordinates), maximize),
            new EquatableArray<ConstraintModel>(
                methods.Select(new ConstraintReader(method, calls, findings).Read).OfType<ConstraintModel>()));
    }

    private static int ReadDimension(INamedTypeSymbol host, AttributeData solver, int namedParameters, Findings findings)
    {
        if ((solver.Named("Dimension") as int? ?? (namedParameters > 0 ? namedParameters : null)) is not int dimension)
        {
            findings.Report(Descriptors.MissingDimension, solver.Where(), host.Name);
            return 1;
        }

        string? fault =
            namedParameters > 0 && dimension != namedParameters
                ? $"the objective has {namedParameters} parameters; remove Dimension"
            : dimension is < 1 or > Limits.Dimension ? $"it must be from 1 to {Limits.Dimension}"
            : null;
        if (fault is not null)
        {
            Fix? fix = namedParameters > 0 ? new Fix(FixKind.RemoveArgument) : null;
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
