using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Lab.Compiling;

/// <summary>Attributes as people write them on a class, with or without the brackets.</summary>
internal static class AttributeText
{
    public static string Literal(object? value) =>
        SymbolDisplay.FormatPrimitive(value!, quoteStrings: true, useHexadecimalNumbers: false)!;

    /// <exception cref="LabException">The text is anything but attributes.</exception>
    public static AttributeSyntax[] Parse(string text)
    {
        string lists = text.TrimStart().StartsWith('[') ? text : $"[{text}]";
        CompilationUnitSyntax unit = SyntaxFactory.ParseCompilationUnit($"{lists}\nclass C;");
        return unit is { ContainsDiagnostics: false, AttributeLists: [], Members: [ClassDeclarationSyntax type] }
            && type.AttributeLists.Count > 0
            ? [.. type.AttributeLists.SelectMany(list => list.Attributes).Select(use => use.WithoutTrivia())]
            : throw new LabException(
                $"'{text}' is neither a name from 'gsa list' nor attributes such as \"Ekrgsa, ExponentialGravity(G0 = 10)\".");
    }
}
