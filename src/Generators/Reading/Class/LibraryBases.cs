using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Checks a solver's base classes in other assemblies, whose private and internal methods the compiler hides.</summary>
internal static class LibraryBases
{
    /// <summary>A solver's marks are often private, and a reference assembly keeps no trace of those.</summary>
    public static bool RefuseSolver(INamedTypeSymbol host, Findings findings)
    {
        if (Of(host).FirstOrDefault(TypeReading.IsSolver) is not { } solver)
        {
            return false;
        }

        findings.Report(
            Descriptors.UnsupportedHost,
            host.Locations[0],
            host.Name,
            $"derived from '{solver.Name}', a solver in another assembly, whose private objective and constraints cannot be seen",
            "put what they share in an abstract base class");
        return true;
    }

    /// <summary>The marked methods of a base class that its symbol does not list.</summary>
    public static IEnumerable<IMethodSymbol> HiddenMarks(INamedTypeSymbol type, Compilation compilation)
    {
        if (type.TypeKind == TypeKind.Error
            || !type.ContainingModule.ReferencedAssemblies.Any(used => used.Name.StartsWith("Gsa.Gen", StringComparison.Ordinal))
            || compilation.GetMetadataReference(type.ContainingAssembly) is not PortableExecutableReference)
        {
            return [];
        }

        CSharpCompilationOptions importAll =
            new(OutputKind.DynamicallyLinkedLibrary, metadataImportOptions: MetadataImportOptions.All);
        return DocumentationCommentId.GetSymbolsForDeclarationId(
                type.OriginalDefinition.GetDocumentationCommentId()!,
                CSharpCompilation.Create(null, references: compilation.References, options: importAll))
            .OfType<INamedTypeSymbol>()
            .SelectMany(MarkedMethods.DeclaredIn)
            .Where(method => !type.OriginalDefinition.GetMembers(method.Name)
                .Any(listed => listed.GetDocumentationCommentId() == method.GetDocumentationCommentId()));
    }

    private static IEnumerable<INamedTypeSymbol> Of(INamedTypeSymbol host) =>
        host.Lineage().Where(type => !type.ContainingAssembly.IsSame(host.ContainingAssembly));
}
