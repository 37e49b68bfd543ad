using System.Globalization;
using System.Text;

namespace Gsa.Gen.Problems;

/// <summary>A line that is not blank, split at white space.</summary>
internal readonly record struct DataLine(int Number, string[] Words);

/// <summary>A text file of numbers, whose errors name the file, the cause and where to get a good copy.</summary>
internal sealed class DataFile
{
    private const int LongestQuote = 40;

    private readonly string _path;
    private readonly string _advice;

    public DataFile(string path, string advice)
    {
        _path = Path.GetFullPath(path);
        _advice = advice;
        if (!File.Exists(_path))
        {
            string cause = Directory.Exists(Path.GetDirectoryName(_path)) ? "is missing" : "is missing, and so is its folder";
            throw new FileNotFoundException($"The data file '{_path}' {cause}. {advice}", _path);
        }

        string text = Decode(File.ReadAllBytes(_path));
        Lines =
        [
            .. text.ReplaceLineEndings("\n").Split('\n')
                .Select((line, index) => new DataLine(index + 1, WordsOf(line)))
                .Where(line => line.Words.Length > 0),
        ];
        if (Lines.Length == 0)
        {
            throw Damaged("it is empty");
        }

        if (!char.IsWhiteSpace(text[^1]) && EndsInShortenedNumber(Lines[^1].Words))
        {
            throw Damaged($"it ends in the middle of a number on line {Lines[^1].Number}");
        }
    }

    public DataLine[] Lines { get; }

    public InvalidDataException Damaged(string cause) => new($"The data file '{_path}' is damaged: {cause}. {_advice}");

    /// <summary>The numbers that follow the line's first <paramref name="skip"/> words.</summary>
    public double[] Numbers(DataLine line, int? count = null, int skip = 0)
    {
        double[] numbers = [.. line.Words.Skip(skip).Select(word => Parse(word, line))];
        return count is null || numbers.Length == count
            ? numbers
            : throw Damaged($"line {line.Number} has {numbers.Length} numbers instead of {count}");
    }

    private static string[] WordsOf(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static string Decode(byte[] bytes)
    {
        // The text is ASCII, so a zero byte gives away UTF-16 that lacks its byte-order mark.
        Encoding unmarked = bytes switch
        {
            [0, not 0, ..] => Encoding.BigEndianUnicode,
            [not 0, 0, ..] => Encoding.Unicode,
            _ => Encoding.UTF8,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), unmarked, detectEncodingFromByteOrderMarks: true);

        // A file saved twice can have a second mark, and DOS tools end a file with Ctrl+Z.
        return reader.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\u001A');
    }

    // A cut number still parses. It shows when every other number on the line has a longer exponent.
    private static bool EndsInShortenedNumber(string[] words)
    {
        static int ExponentLength(string word) => word.AsSpan().IndexOfAny('e', 'E') is int at and >= 0 ? word.Length - at : 0;

        const int PaddedExponentLength = 5;
        return words.Length > 1
            && ExponentLength(words[^1]) < PaddedExponentLength
            && words[..^1].All(word => ExponentLength(word) == PaddedExponentLength);
    }

    private double Parse(string word, DataLine line)
    {
        if (double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value))
        {
            return value;
        }

        string quote = string.Concat(word.Take(LongestQuote).Select(letter => char.IsControl(letter) ? '?' : letter));
        string hint = word.Contains(',') ? " (use decimal points, and blanks between numbers)" : "";
        throw Damaged($"'{quote}' on line {line.Number} is not a finite number{hint}");
    }
}
