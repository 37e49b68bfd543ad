using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Gsa.Gen.Generators.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Gsa.Gen.Lab.Compiling;

/// <summary>A user's annotated class, which can be built again with another algorithm in place of its own.</summary>
internal sealed class UserProblem
{
    private readonly CSharpCompilation _compilation;
    private readonly INamedTypeSymbol _host;
    private readonly string[] _libraries;

    /// <exception cref="LabException">A file cannot be read, or it is not clear which class is meant.</exception>
    public UserProblem(IEnumerable<string> files, string? className, IEnumerable<string> libraries)
    {
        _libraries = [.. libraries.Select(RequireLibrary)];
        SyntaxTree[] sources = [.. files.DistinctBy(Path.GetFullPath).Select(Parse)];
        _compilation = Compiler.Create(sources, _libraries);
        Assembly declared = Compiler.Load(_compilation, Locate, _libraries);
        _host = Choose(className, declared);
        Declared = TypeIn(declared, _host);
        Maximizes = Lineage(_host).SelectMany(type => type.GetMembers()).SelectMany(member => member.GetAttributes())
            .First(mark => Is(mark, "Minimize") || Is(mark, "Maximize")).AttributeClass!.Name == "MaximizeAttribute";
        byte[] content = [.. sources.SelectMany(tree => Encoding.UTF8.GetBytes(tree.ToString())), .. _libraries.SelectMany(File.ReadAllBytes)];
        Fingerprint = Convert.ToHexStringLower(SHA256.HashData(content));
    }

    public string Name => _host.Name;

    public bool Maximizes { get; }

    /// <summary>Changes whenever the code does.</summary>
    public string Fingerprint { get; }

    /// <summary>The class as it was written.</summary>
    public Type Declared { get; }

    /// <summary>Its variant and components, as they were written; empty if it has none.</summary>
    public string DeclaredAttributes => string.Join(", ", Choices);

    private IEnumerable<AttributeSyntax> Choices => _host.GetAttributes()
        .Where(use => Is(use, "Without") || Lineage(use.AttributeClass).Any(type => Is(type, "Variant") || Is(type, "Component")))
        .Select(Syntax);

    /// <summary>A variant's name, followed by the step length that the analyzer suggests if its own does not suit the box.</summary>
    public string Scaled(string variant)
    {
        IEnumerable<Diagnostic> warnings = Replace([variant]).WithAnalyzers([new ScaleAnalyzer()])
            .GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult()
            .Where(warning => warning.Location.SourceTree!.GetRoot().FindNode(warning.Location.SourceSpan)
                .FirstAncestorOrSelf<TypeDeclarationSyntax>()?.HasAnnotations(nameof(UserProblem)) == true);
        return string.Join(", ", [variant, .. warnings.Select(warning => warning.Properties["Text"])]);
    }

    /// <exception cref="LabException">The generator refuses these attributes on this class.</exception>
    public Type Build(string attributes) => TypeIn(
        Compiler.Load(Replace(AttributeText.Parse(attributes).Select(use => use.ToString())), Locate, _libraries), _host);

    private static string Locate(Location location) => location.GetLineSpan() is { IsValid: true } span
        ? $"{span.Path}({span.StartLinePosition.Line + 1},{span.StartLinePosition.Character + 1})"
        : "error";

    private static SyntaxTree Parse(string file)
    {
        try
        {
            using FileStream stream = File.OpenRead(file);
            return CSharpSyntaxTree.ParseText(SourceText.From(stream, throwIfBinaryDetected: true), Compiler.ParseOptions, file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            throw new LabException($"{file} cannot be read as C#: {(fault is InvalidDataException ? "it is binary" : fault.Message)}", fault);
        }
    }

    private static string RequireLibrary(string file)
    {
        try
        {
            _ = AssemblyName.GetAssemblyName(file);
            return Path.GetFullPath(file);
        }
        catch (Exception fault) when (fault is IOException or BadImageFormatException or UnauthorizedAccessException)
        {
            throw new LabException($"{file} cannot be read as a .NET library: {fault.Message}", fault);
        }
    }

    private static IEnumerable<INamedTypeSymbol> Lineage(INamedTypeSymbol? type) => type is null ? [] : [type, .. Lineage(type.BaseType)];

    private static bool Is(AttributeData use, string name) => Is(use.AttributeClass, name);

    private static bool Is(INamedTypeSymbol? type, string name) => type?.ToDisplayString() == $"Gsa.Gen.{name}Attribute";

    private static AttributeSyntax Syntax(AttributeData use) => (AttributeSyntax)use.ApplicationSyntaxReference!.GetSyntax();

    private static Type TypeIn(Assembly assembly, INamedTypeSymbol type) => type.ContainingType is { } outer
        ? TypeIn(assembly, outer).GetNestedType(type.MetadataName, BindingFlags.Public | BindingFlags.NonPublic)!
        : assembly.GetType(type.ContainingNamespace.IsGlobalNamespace ? type.MetadataName : $"{Plain(type.ContainingNamespace)}.{type.MetadataName}")!;

    private static string Plain(ISymbol symbol) => symbol.ToDisplayString().Replace("@", "", StringComparison.Ordinal);

    private INamedTypeSymbol Choose(string? className, Assembly declared)
    {
        // Only a solver with an objective of its own has a Step that takes none.
        INamedTypeSymbol[] solvers =
        [
            .. _compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).OfType<INamedTypeSymbol>()
                .Where(type => type.GetAttributes().Any(use => Is(use, "Solver")))
                .Where(type => TypeIn(declared, type).GetMethod(nameof(ISolver.Step), Type.EmptyTypes) is not null),
        ];
        INamedTypeSymbol[] meant = [.. solvers.Where(type => className is null || className == type.Name || className == Plain(type))];
        return meant is [var only] ? only : throw new LabException(solvers.Length == 0
            ? "No class has both [Solver] and a method marked [Minimize] or [Maximize]."
            : $"Name one of these solvers with --class: {string.Join(", ", solvers.Select(Plain).Order(StringComparer.Ordinal))}.");
    }

    /// <summary>The class's parts may lie in several files; the new attributes join the part with <c>[Solver]</c>.</summary>
    private CSharpCompilation Replace(IEnumerable<string> attributes)
    {
        AttributeSyntax[] old = [.. Choices];
        AttributeSyntax solver = Syntax(_host.GetAttributes().First(use => Is(use, "Solver")));
        CSharpCompilation compilation = _compilation;
        foreach (IGrouping<SyntaxTree, SyntaxReference> file in _host.DeclaringSyntaxReferences.GroupBy(part => part.SyntaxTree))
        {
            SyntaxNode root = file.Key.GetRoot().ReplaceNodes(file.Select(part => (TypeDeclarationSyntax)part.GetSyntax()), (part, _) =>
            {
                AttributeSyntax[] own = [.. part.AttributeLists.SelectMany(list => list.Attributes)];
                IEnumerable<AttributeSyntax> added = own.Contains(solver)
                    ? AttributeText.Parse(string.Join(", ", attributes.Select(text => "global::Gsa.Gen." + text)))
                    : [];
                return part.RemoveNodes(own.Intersect(old), SyntaxRemoveOptions.KeepDirectives) is var kept && added.Any()
                    ? kept!.AddAttributeLists(SyntaxFactory.AttributeList([.. added]))
                        .WithAdditionalAnnotations(new SyntaxAnnotation(nameof(UserProblem)))
                    : kept!;
            });
            compilation = compilation.ReplaceSyntaxTree(file.Key, file.Key.WithRootAndOptions(root, file.Key.Options));
        }

        return compilation;
    }
}
