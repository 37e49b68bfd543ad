using System.Globalization;
using System.Text.RegularExpressions;

namespace Gsa.Gen.Lab.Suites;

/// <summary>Finds a suite's official files in or below the folder that the user names.</summary>
internal static partial class DataFolder
{
    private const string InputData = "input_data";
    private const string NistSource = "https://www.itl.nist.gov/div898/strd/nls/nls_main.shtml";

    /// <summary>A mistyped folder is reported even where no data is needed.</summary>
    public static void RequireIfGiven(string? dataFolder)
    {
        if (dataFolder is not null && !Directory.Exists(dataFolder))
        {
            throw new LabException(File.Exists(dataFolder)
                ? $"The data folder '{dataFolder}' is a file. Name a folder, and unpack an archive first."
                : $"The data folder '{dataFolder}' does not exist.");
        }
    }

    public static string FindCec(string dataFolder, int year)
    {
        string[] parents =
        [
            Path.Combine(dataFolder, "cec", $"{year}"),
            Path.Combine(dataFolder, $"{year}"),
            Path.Combine(dataFolder, $"cec{year % 100}-c-code"),
            dataFolder,
        ];
        string[] candidates =
        [
            .. parents.SelectMany(parent => new[] { Path.Combine(parent, InputData), parent })
                .Where(folder => FileNames(folder, "shift_data_*.txt").Length > 0),
        ];
        if (candidates.FirstOrDefault(folder => YearOf(folder) == year) is string found)
        {
            return found;
        }

        string cause = candidates switch
        {
            [] => $"The folder '{dataFolder}' has no CEC {year} data.",
            [var first, ..] when YearOf(first) is int other => $"The folder '{first}' has the data of CEC {other}, not {year}.",
            [var first, ..] => $"The CEC files in '{first}' are incomplete or of both years, so their year cannot be told.",
        };
        throw new LabException(
            $"{cause} Name the folder {InputData} of cec{year % 100}-c-code.zip (from https://github.com/P-N-Suganthan), "
            + $"its parent, or a folder that holds cec/{year}/{InputData}.");
    }

    /// <summary>The dimensions for which a folder has rotation matrices.</summary>
    public static int[] CecDimensions(string folder) =>
    [
        .. FileNames(folder, "M_*.txt").Select(name => MatrixName().Match(name)).Where(match => match.Success)
            .Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)).Distinct().Order(),
    ];

    public static string FindNist(string? dataFolder)
    {
        string[] candidates = dataFolder is null ? [] : [Path.Combine(dataFolder, "nist"), dataFolder];
        string cause = dataFolder is null ? "The NIST fits need their data." : $"The folder '{dataFolder}' has no NIST data.";
        return candidates.FirstOrDefault(folder => FileNames(folder, "*.dat").Length > 0)
            ?? throw new LabException(
                $"{cause} Give --data the folder of .dat files (from {NistSource}), or a folder that holds it as nist.");
    }

    // The years share most file names, so a folder's name proves nothing. Only 2015 has biases, and only 2014 has F16 to F30.
    private static int? YearOf(string folder)
    {
        bool hasBiases = FileNames(folder, "bias_*.txt").Length > 0;
        bool hasLaterFunctions = Enumerable.Range(16, 15)
            .Any(number => File.Exists(Path.Combine(folder, $"shift_data_{number}.txt")));
        return hasBiases == hasLaterFunctions ? null : hasBiases ? 2015 : 2014;
    }

    private static string[] FileNames(string folder, string pattern)
    {
        try
        {
            return Directory.Exists(folder) ? [.. new DirectoryInfo(folder).GetFiles(pattern).Select(file => file.Name)] : [];
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new LabException($"The data folder '{folder}' cannot be read: {fault.Message}", fault);
        }
    }

    [GeneratedRegex(@"^M_[0-9]+_D([0-9]{1,4})\.txt$")]
    private static partial Regex MatrixName();
}
