using System.CommandLine;
using System.CommandLine.Parsing;

namespace Gsa.Gen.Quality;

/// <summary>The kinds of option that the commands have.</summary>
internal static class OptionKinds
{
    private const int LongestRange = 1000;

    /// <summary>A positive number, or null if it is not given.</summary>
    public static Option<int?> Number(string name, string description, int most = int.MaxValue) => new(name)
    {
        Description = description,
        HelpName = "N",
        CustomParser = result => int.TryParse(result.Tokens[0].Value, out int number) && number >= 1 && number <= most
            ? number
            : Refuse(result, name, $"a whole number from 1 to {most}", result.Tokens[0].Value, 1),
    };

    /// <summary>Positive numbers and ranges, such as 1,5-9.</summary>
    public static Option<int[]> Numbers(string name, string description, int[] usual, int least = 1, int most = int.MaxValue) =>
        List(name, description, usual, $"whole numbers from {least} to {most}, or ranges such as 2-5", text =>
            int.TryParse(text.Split('-', 2)[0], out int first) && int.TryParse(text.Split('-', 2)[^1], out int last)
            && least <= first && first <= last && last <= most && last - first < LongestRange
                ? Enumerable.Range(first, last - first + 1)
                : []);

    /// <summary>Some of the known names, in any case.</summary>
    public static Option<string[]> Names(string name, string description, string[] usual, string[] known) =>
        List(name, description, usual, string.Join(", ", known), text =>
            known.Where(each => each.Equals(text, StringComparison.OrdinalIgnoreCase)));

    public static Option<string[]> Solvers(string[] usual) => Names(
        "--solvers",
        $"Any of {string.Join("; ", Contender.All.Select(contender => $"{contender.Name}: {contender.Title}"))}. "
            + "slsqp and bobyqa need libnlopt-dev.",
        usual,
        [.. Contender.All.Select(contender => contender.Name)]);

    public static Option<string> Results() => new("--results")
    {
        Description = "Where the latest results of each study and solver are kept.",
        HelpName = "FOLDER",
        DefaultValueFactory = _ => Folders.Artifacts,
    };

    /// <summary>Items between commas. An item that stands for no value is refused.</summary>
    private static Option<T[]> List<T>(
        string name, string description, T[] usual, string expected, Func<string, IEnumerable<T>> valuesOf) => new(name)
        {
            Description = description,
            HelpName = "A,B",
            DefaultValueFactory = _ => usual,
            CustomParser = result =>
            [
                .. result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries))
                    .SelectMany(text => valuesOf(text).Any() ? valuesOf(text) : Refuse(result, name, expected, text, usual))
                    .Distinct(),
            ],
        };

    private static T Refuse<T>(ArgumentResult result, string name, string expected, string text, T standIn)
    {
        result.AddError($"{name} takes {expected}, not '{text}'.");
        return standIn;
    }
}
