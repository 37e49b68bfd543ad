using Gsa.Gen.Generators.Emit;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators;

/// <summary>Generates a solver into each class marked <c>[Solver]</c>: read, plan, emit.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class SolverGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<SolverReading> readings = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Gsa.Gen.SolverAttribute",
            static (node, _) => node is TypeDeclarationSyntax,
            static (target, token) => SolverReader.Read(
                (INamedTypeSymbol)target.TargetSymbol, target.Attributes[0], target.SemanticModel.Compilation, token));

        // Diagnostics hold locations, which any edit moves, so they part from the model before it is compared.
        context.RegisterSourceOutput(
            readings.SelectMany(static (reading, _) => reading.Diagnostics),
            static (output, diagnostic) => output.ReportDiagnostic(diagnostic));

        IncrementalValuesProvider<SolverPlan> plans = readings
            .Where(static reading => reading.Model is not null)
            .Select(static (reading, _) => reading.Model!)
            .WithTrackingName("Read")
            .Select(static (model, _) => SolverPlan.For(model))
            .WithTrackingName("Plan");
        context.RegisterSourceOutput(
            plans, static (output, plan) => output.AddSource(plan.Model.Host.FileName, SolverEmitter.Emit(plan)));
    }
}
