using System.Collections.Immutable;
using System.Composition;
using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Rename;

namespace Gsa.Gen.CodeFixes;

/// <summary>Offers the fix that a diagnostic carries.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class SolverCodeFixProvider : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(
        "GSA001", "GSA002", "GSA004", "GSA005", "GSA006", "GSA007", "GSA008", "GSA009", "GSA010", "GSA013", "GSA014", "GSA015",
        "GSA019", "GSA026", "GSA027");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (Fix.From(diagnostic.Properties) is { } fix)
            {
                var action = CodeAction.Create(
                    Title(fix),
                    token => ApplyAsync(context.Document, diagnostic.Location, fix, token),
                    equivalenceKey: fix.Kind.ToString());
                context.RegisterCodeFix(action, diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static string Title(Fix fix) => fix.Kind switch
    {
        FixKind.AddPartial => "Make the type partial",
        FixKind.RemoveModifier => "Remove the modifier",
        FixKind.RemoveAttribute => "Remove the attribute",
        FixKind.RemoveArgument => "Remove the argument",
        FixKind.SwapArguments => "Swap the bounds",
        FixKind.RenameParameter => $"Rename to '{fix.Text}'",
        FixKind.SetAttribute => $"Use [{fix.Text}]",
        _ => $"Use {fix.Text}",
    };

    private static async Task<Solution> ApplyAsync(Document document, Location location, Fix fix, CancellationToken cancellation)
    {
        SyntaxNode root = (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
        if (fix.Kind != FixKind.RenameParameter)
        {
            return document.WithSyntaxRoot(SyntaxEdits.Apply(root, location.SourceSpan, fix)).Project.Solution;
        }

        SemanticModel model = (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!;
        ISymbol parameter =
            model.GetDeclaredSymbol(root.FindNode(location.SourceSpan).FirstAncestorOrSelf<ParameterSyntax>()!, cancellation)!;
        return await Renamer.RenameSymbolAsync(document.Project.Solution, parameter, default, fix.Text, cancellation)
            .ConfigureAwait(false);
    }
}
