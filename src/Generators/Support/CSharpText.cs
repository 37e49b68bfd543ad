using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace Gsa.Gen.Generators.Support;

/// <summary>Spells values and names as C#, the same in every culture and on every runtime that hosts the compiler.</summary>
internal static class CSharpText
{
    public static string Literal(object? value) => value switch
    {
        null => "null",
        bool flag => flag ? "true" : "false",
        string text => SymbolDisplay.FormatLiteral(text, quote: true),
        double number => Number(number),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public static string Identifier(string name) =>
        SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None && !IsRestrictedTypeName(name) ? name : "@" + name;

    /// <summary>An object initializer with the assignments that are not null, or nothing if there are none.</summary>
    public static string Initializer(params string?[] assignments) =>
        string.Join(", ", assignments.OfType<string>()) is { Length: > 0 } list ? $" {{ {list} }}" : "";

    public static string Xml(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    public static string Capitalize(string name) => char.ToUpperInvariant(name[0]) + name.Substring(1);

    public static string Uncapitalize(string name) => char.ToLowerInvariant(name[0]) + name.Substring(1);

    private static bool IsRestrictedTypeName(string name) => name is "record" or "file" or "required" or "scoped" or "extension";

    /// <summary>The shortest of three precisions that reads back exactly; "R" differs between runtimes.</summary>
    private static string Number(double number)
    {
        if (number == 0)
        {
            return BitConverter.DoubleToInt64Bits(number) < 0 ? "-0.0" : "0";
        }

        foreach (string format in new[] { "G15", "G16" })
        {
            string text = number.ToString(format, CultureInfo.InvariantCulture);
            if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == number)
            {
                return text;
            }
        }

        return number.ToString("G17", CultureInfo.InvariantCulture);
    }
}
