using System.Collections.Immutable;
using System.Globalization;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Reading;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Warns when a step length, such as G0, is far out of scale with the declared bounds or with the force.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ScaleAnalyzer : SolverAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.GravityOutOfScale);

    private protected override void Register(CompilationStartAnalysisContext context) =>
        context.RegisterSymbolAction(Analyze, SymbolKind.NamedType);

    private static void Analyze(SymbolAnalysisContext context)
    {
        var host = (INamedTypeSymbol)context.Symbol;
        if (host.FindAttribute("Solver") is not { } solver || !solver.IsWellFormed())
        {
            return;
        }

        var findings = new Findings(host.Locations[0], context.Compilation);
        ProblemModel? problem =
            ProblemReader.Read(host, solver, new(host, context.Compilation, findings), context.Compilation, findings);
        Bundle bundle = new BundleReader(context.Compilation, findings).Read(host, solver);
        CombinationChecks.DropUnused(bundle, findings);
        TuningModel? tuning = CombinationChecks.ResolveTuner(bundle, findings);
        if (findings.IsBroken || !bundle.Components.TryGetValue(Slot.Force, out DeclaredComponent? force))
        {
            return;
        }

        foreach (DeclaredComponent component in bundle.Components.Values)
        {
            foreach (DeclaredParameter length in component.Parameters.Where(parameter =>
                parameter.Metadata.Named("StepLength") is true
                && tuning != new TuningModel(component.Model.Slot, parameter.Name)))
            {
                if (length.Value is double value
                    && (force.Model.Has(RuleTraits.Elastic) ? AsRatio(value, force) : AsLength(value, problem!)) is { } misfit)
                {
                    context.ReportDiagnostic(Warn(host, component, length, misfit));
                }
            }
        }
    }

    /// <summary>The step is this many times the offset. Above 4, each swing outgrows the last at any inertia up to 1.</summary>
    private static Misfit? AsRatio(double value, DeclaredComponent force) => value is < 0.02 or > 4
        ? new Misfit($"a ratio under [{force.Model.Name}], and far too {(value < 1 ? "small" : "large")}", 1, "")
        : null;

    /// <summary>Suggests half the width, as G0 = 100 is of [−100, 100].</summary>
    private static Misfit? AsLength(double value, ProblemModel problem)
    {
        if (problem.Variables.Any(variable => variable.Bounds is null))
        {
            return null;
        }

        double width = problem.Variables.Max(variable => SearchedWidth(variable.Bounds!));

        // The papers themselves use from a twelfth of the width to a thousand times it.
        return width > 0 && value / width is < 0.02 or > 2000
            ? new Misfit(
                $"a step length, and far too {(value < width ? "short" : "long")} "
                    + $"for a box {CSharpText.Literal(Rounded(width))} wide",
                Rounded(width / 2),
                ", or use [Auto], which needs no scale")
            : null;
    }

    private static double SearchedWidth(BoundsModel bounds) =>
        bounds.Log ? Math.Log(bounds.Upper) - Math.Log(bounds.Lower) : (bounds.Upper - bounds.Lower) / (bounds.Step ?? 1);

    private static double Rounded(double number) =>
        double.Parse(number.ToString("G2", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static Diagnostic Warn(INamedTypeSymbol host, DeclaredComponent component, DeclaredParameter length, Misfit misfit)
    {
        IEnumerable<string> arguments = component.Parameters.Where(parameter => parameter.IsWritten || parameter == length)
            .Select(parameter =>
                $"{parameter.Name} = {CSharpText.Literal(parameter == length ? misfit.Suggestion : parameter.Value)}");
        string attribute = $"{component.Model.Name}({string.Join(", ", arguments)})";

        // A bundle may serve other solvers too, so the warning goes on the one whose bounds do not suit it.
        bool isOnHost = host.DeclaringSyntaxReferences.Any(
            part => part.SyntaxTree == length.Location.SourceTree && part.Span.Contains(length.Location.SourceSpan));
        return Findings.Create(
            Descriptors.GravityOutOfScale,
            isOnHost ? length.Location : host.FindAttribute("Solver")!.Where()!,
            new Fix(FixKind.SetAttribute, attribute),
            length.Name,
            length.Value,
            misfit.Fault,
            attribute,
            misfit.Alternative);
    }

    private sealed record Misfit(string Fault, double Suggestion, string Alternative);
}
