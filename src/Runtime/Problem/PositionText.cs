using System.ComponentModel;
using System.Globalization;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: how positions are printed, the same in every culture.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PositionText
{
    private const int MostShown = 8;

    /// <summary>The first few coordinates in brackets.</summary>
    public static string Format(ReadOnlySpan<double> coordinates) => List(coordinates);

    /// <summary>Named values in parentheses.</summary>
    public static string Format(params (string Name, object Value)[] values)
    {
        IEnumerable<string> shown = values.Select(named => named.Value is double
            ? string.Create(CultureInfo.InvariantCulture, $"{named.Name} = {named.Value:G8}")
            : string.Create(CultureInfo.InvariantCulture, $"{named.Name} = {named.Value}"));
        return $"({string.Join(", ", shown)})";
    }

    internal static string List<TNumber>(ReadOnlySpan<TNumber> numbers)
        where TNumber : IFormattable
    {
        IEnumerable<string> shown = numbers[..Math.Min(numbers.Length, MostShown)]
            .ToArray()
            .Select(x => x.ToString(x is double ? "G8" : null, CultureInfo.InvariantCulture));
        string rest = numbers.Length > MostShown ? $", and {numbers.Length - MostShown} more" : "";
        return $"[{string.Join(", ", shown)}{rest}]";
    }
}
