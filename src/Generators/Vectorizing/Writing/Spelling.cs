using System.Text.RegularExpressions;

namespace Gsa.Gen.Generators.Vectorizing;

/// <summary>A piece of C#.</summary>
/// <param name="Text">It may hold <see cref="Suffix"/> and <see cref="Number"/>.</param>
/// <param name="Format">For one that needs parentheses as an operand, the format that it came from.</param>
internal readonly record struct Spelling(string Text, string? Format = null)
{
    /// <summary>Stands for what tells the variables of several vectors of points apart. No literal or name can hold it.</summary>
    public const string Suffix = "\u0001";

    /// <summary>Stands for the number of the vector of points, from 0.</summary>
    public const string Number = "\u0002";

    private static readonly Regex Operand = new(@"\{(u?)(\d+)\}");
    private static readonly Regex Bracketed = new(@"[(\[](?>[^()\[\]]+|(?<open>[(\[])|(?<-open>[)\]]))*(?(open)(?!))[)\]]");
    private static readonly Regex Infix = new(@"^\{0\} ([-+*/&|]|&&|\|\|) \{1\}$");

    public static Spelling OfLiteral(string text) => new(text, text[0] is '-' or '(' ? text : null);

    /// <summary>Puts the operands into a <see cref="Rule"/>'s format, with parentheses wherever operators mix.</summary>
    public static Spelling Of(string format, params Spelling[] operands)
    {
        if (format == "{0}")
        {
            return operands[0];
        }

        string text = Operand.Replace(format, match =>
        {
            Spelling operand = operands[int.Parse(match.Groups[2].Value, System.Globalization.CultureInfo.InvariantCulture)];
            int end = match.Index + match.Length;
            bool isArgument = format.Substring(0, match.Index).TrimEnd().LastOrDefault() is '(' or '[' or ','
                && end < format.Length && format[end] is ')' or ']' or ',';
            bool continuesChain = match.Index == 0 && operand.Format == format && Infix.IsMatch(format);
            return match.Groups[1].Length > 0 && !operand.Text.All(char.IsLetterOrDigit) ? $"unchecked({operand.Text})"
                : operand.Format is null || isArgument || continuesChain ? operand.Text
                : $"({operand.Text})";
        });
        bool isPrimary = format[0] is not ('(' or '-' or '~' or '!') && !Bracketed.Replace(format, "").Contains(" ");
        return new Spelling(text, isPrimary ? null : format);
    }

    public override string ToString() => Text;
}
