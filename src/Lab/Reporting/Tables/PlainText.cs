using System.Text;

namespace Gsa.Gen.Lab.Reporting.Tables;

/// <summary>Keeps a user's name on one line, and from disturbing its neighbours.</summary>
internal static class PlainText
{
    /// <summary>Control characters, line breaks and direction overrides become spaces, and half characters U+FFFD.</summary>
    public static string Of(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => IsDisruptive(rune) ? " " : rune.ToString()));

    private static bool IsDisruptive(Rune rune) =>
        Rune.IsControl(rune) || rune.Value is (>= 0x2028 and <= 0x202E) or (>= 0x2066 and <= 0x2069) or 0xFFFE or 0xFFFF;
}
