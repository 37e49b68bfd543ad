using System.Reflection;
using Gsa.Gen.Generators.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gsa.Gen.Lab.Compiling;

/// <summary>A user's annotated class, which can be built again with another algorithm in place of its own.</summary>
internal sealed class UserProblem
{
    private readonly UserFiles _files;
    private readonly INamedTypeSymbol _host;
    private readonly SolverDeclaration _declaration;

    /// <exception cref="LabException">The code has errors, or it is not clear which class is meant.</exception>
    public UserProblem(UserFiles files, string? className)
    {
        _files = files;
        CSharpCompilation compilation = Compiler.Create(files.Sources, files.Libraries);
        Assembly declared = Load(compilation);
        _host = Choose(compilation, declared, className);
        _declaration = new SolverDeclaration(compilation, _host);
        Declared = TypeIn(declared, _host);
        Maximizes = _declaration.Maximizes;
    }

    public string Name => _host.Name;

    public bool Maximizes { get; }

    /// <inheritdoc cref="UserFiles.Fingerprint"/>
    public string Fingerprint => _files.Fingerprint;

    /// <summary>The class as it was written.</summary>
    public Type Declared { get; }

    /// <summary>Its variant and components, as they were written; empty if it has none.</summary>
    public string DeclaredAttributes => string.Join(", ", _declaration.Choices);

    /// <summary>A variant's name, with the step length that the analyzer suggests if its own does not suit the box.</summary>
    public string Scaled(string variant)
    {
        IEnumerable<Diagnostic> warnings = _declaration.With(variant).WithAnalyzers([new ScaleAnalyzer()])
            .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult()
            .Where(warning => SolverDeclaration.IsRewritten(warning.Location));
        return string.Join(", ", [variant, .. warnings.Select(warning => warning.Properties["Text"])]);
    }

    /// <exception cref="LabException">The generator refuses these attributes on this class.</exception>
    public Type Build(string attributes) => TypeIn(Load(_declaration.With(attributes)), _host);

    private static INamedTypeSymbol Choose(Compilation compilation, Assembly declared, string? className)
    {
        // Only a solver with an objective of its own has a Step that takes none.
        INamedTypeSymbol[] solvers =
        [
            .. compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
                .Where(SolverDeclaration.IsSolver)
                .Where(type => TypeIn(declared, type).GetMethod(nameof(ISolver.Step), Type.EmptyTypes) is not null),
        ];
        if (solvers.Length == 0)
        {
            throw new LabException("No class has both [Solver] and a method marked [Minimize] or [Maximize].");
        }

        INamedTypeSymbol[] meant =
            [.. solvers.Where(type => className is null || className == type.Name || className == FullName(type))];
        string names = string.Join(", ", solvers.Select(FullName).Order(StringComparer.Ordinal));
        return meant is [var only] ? only : throw new LabException($"Name one of these solvers with --class: {names}.");
    }

    private static Type TypeIn(Assembly assembly, INamedTypeSymbol type)
    {
        if (type.ContainingType is { } outer)
        {
            return TypeIn(assembly, outer).GetNestedType(type.MetadataName, BindingFlags.Public | BindingFlags.NonPublic)!;
        }

        string prefix = type.ContainingNamespace.IsGlobalNamespace ? "" : $"{FullName(type.ContainingNamespace)}.";
        return assembly.GetType(prefix + type.MetadataName)!;
    }

    private static string FullName(ISymbol symbol) => symbol.ToDisplayString().Replace("@", "", StringComparison.Ordinal);

    private static string Locate(Location location) => location.GetLineSpan() is { IsValid: true } span
        ? $"{span.Path}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})"
        : "error";

    private Assembly Load(Compilation compilation) => Compiler.Load(compilation, Locate, _files.Libraries);
}
