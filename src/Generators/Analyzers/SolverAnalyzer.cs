using Microsoft.CodeAnalysis.Diagnostics;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>
/// The base of the checks that do not stop a solver from being generated. They are analyzers so that they obey
/// <c>#pragma</c> and .editorconfig; the rest come from the generator, which runs even where analyzers are switched off.
/// </summary>
public abstract class SolverAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("Gsa.Gen.SolverAttribute") is not null)
            {
                Register(start);
            }
        });
    }

    private protected abstract void Register(CompilationStartAnalysisContext context);
}
