using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Lab.Storage;

/// <summary>
/// The last cell of a row: the study's id and a hash of the run. It ties the files together and shows what a spreadsheet
/// has rounded. Stored studies hold these, so what is hashed, and how, must not change within a format version.
/// </summary>
internal static partial class RunChecksum
{
    // The letter keeps a spreadsheet from taking it for a number.
    public static string StudyId(IEnumerable<string> description) => "s" + Hash(string.Join('\n', description), 4);

    public static string Of(string studyId, RunResult run)
    {
        // Times never repeat, and equal runs should have equal checksums.
        string content = string.Create(
            CultureInfo.InvariantCulture,
            $"{run.Algorithm}|{run.Problem}|{run.Dimension}|{run.Run}|{run.Seed}|{Bits(run.Value)}|{Bits(run.Error)}|" +
            $"{run.Maximize}|{Bits(run.Violation)}|{run.Evaluations}|{run.Succeeded}|{run.EvaluationsToTarget}");
        return $"{studyId}-{Hash(content, 6)}";
    }

    public static bool IsOfStudy(string checksum, string studyId) =>
        checksum.StartsWith(studyId + "-", StringComparison.Ordinal);

    public static bool OccursIn(string text) => Shape().IsMatch(text);

    // Text keeps no NaN's payload, and spreadsheets keep no zero's sign.
    private static long? Bits(double? number) => number switch
    {
        null => null,
        double.NaN => -1,
        0 => 0,
        _ => BitConverter.DoubleToInt64Bits(number.Value),
    };

    private static string Hash(string text, int bytes) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, bytes);

    [GeneratedRegex("s[0-9a-f]{8}-[0-9a-f]{12}")]
    private static partial Regex Shape();
}
