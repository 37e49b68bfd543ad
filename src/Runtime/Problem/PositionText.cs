using System.ComponentModel;
using System.Globalization;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: how positions are printed, the same in every culture.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PositionText
{
    private const int MostShown = 8;

    /// <summary>The first few coordinates in brackets.</summary>
    public static string Format(ReadOnlySpan<double> coordinates)
    {
        IEnumerable<string> shown = coordinates[..Math.Min(coordinates.Length, MostShown)]
            .ToArray()
            .Select(x => x.ToString("G8", CultureInfo.InvariantCulture));
        string rest = coordinates.Length > MostShown ? $", and {coordinates.Length - MostShown} more" : "";
        return $"[{string.Join(", ", shown)}{rest}]";
    }

    /// <summary>Named values in parentheses.</summary>
    public static string Format(params (string Name, object Value)[] values)
    {
        IEnumerable<string> shown = values.Select(named => named.Value is double
            ? string.Create(CultureInfo.InvariantCulture, $"{named.Name} = {named.Value:G8}")
            : string.Create(CultureInfo.InvariantCulture, $"{named.Name} = {named.Value}"));
        return $"({string.Join(", ", shown)})";
    }
}
