using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads the objective, the dimension and the bounds.</summary>
internal static class ProblemReader
{
    public static ProblemModel Read(INamedTypeSymbol host, AttributeData solver, Findings findings)
    {
        ObjectiveModel? objective = ReadObjective(host, findings);
        var variable = new VariableModel(BoundsReader.Read(host, findings));
        return new ProblemModel(ReadDimension(host, solver, findings), new EquatableArray<VariableModel>([variable]), objective);
    }

    private static int ReadDimension(INamedTypeSymbol host, AttributeData solver, Findings findings)
    {
        if (solver.Named("Dimension") is not int dimension)
        {
            findings.Report(Descriptors.MissingDimension, solver.Where()!, host.Name);
            return 1;
        }

        if (dimension is < 1 or > Limits.Dimension)
        {
            findings.Report(
                Descriptors.BadDimension, solver.WhereNamed("Dimension")!, dimension, $"it must be from 1 to {Limits.Dimension}");
        }

        return dimension;
    }

    private static ObjectiveModel? ReadObjective(INamedTypeSymbol host, Findings findings)
    {
        var marked = host.GetMembers().OfType<IMethodSymbol>()
            .SelectMany(method => method.GetAttributes()
                .Where(attribute => attribute.Is("Minimize") || attribute.Is("Maximize"))
                .Select(attribute => (Method: method, Attribute: attribute)))
            .ToList();
        if (marked.Count == 0)
        {
            return null;
        }

        (IMethodSymbol objective, AttributeData goal) = marked[0];
        foreach ((_, AttributeData extra) in marked.Skip(1))
        {
            findings.Report(Descriptors.SecondObjective, extra.Where()!, objective.Name);
        }

        return SignatureReader.Read(objective, findings) is { } form
            ? new ObjectiveModel(new MethodModel(objective.Name, objective.IsStatic), form, goal.Is("Maximize"))
            : null;
    }
}
