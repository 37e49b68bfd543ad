using System.Globalization;
using System.Text;

namespace Gsa.Gen.Tests;

/// <summary>Reads made-up files in the official layout, for a composition of hybrids, which needs every kind of file.</summary>
public sealed class CecFileTests : IDisposable
{
    private const string Shifts = "shift_data_10.txt";
    private const string Matrices = "M_10_D10.txt";
    private const string Shuffles = "shuffle_data_10_D10.txt";
    private const string Biases = "bias_10.txt";

    private readonly TemporaryFolder _folder = new();

    public CecFileTests()
    {
        var random = new Random(7);
        string Line(IEnumerable<double> numbers) =>
            string.Concat(numbers.Select(each => "  " + each.ToString("e16", CultureInfo.InvariantCulture)));
        IEnumerable<string> Table(int rows, int columns) =>
            Enumerable.Range(0, rows).Select(_ => Line(Points.Around(new double[columns], 1, random)));

        File.WriteAllLines(_folder[Shifts], Table(10, 100));
        File.WriteAllLines(_folder[Matrices], Table(100, 10));
        File.WriteAllLines(_folder[Shuffles], [string.Join('\t', Enumerable.Range(0, 100).Select(i => i * 3 % 10 + 1))]);
        File.WriteAllLines(_folder[Biases], [Line([0, 200, 100, 1, 1, 1, 1, 1, 1, 1])]);
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-8", false, "\r")]
    [InlineData("utf-8", false, " \n\n\t\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16", false, "\n")]
    [InlineData("utf-16BE", true, "\n")]
    [InlineData("utf-16BE", false, "\n")]
    public void Files_saved_another_way_load_the_same(string encodingName, bool marked, string lineEnd)
    {
        double expected = Value();
        var encoding = Encoding.GetEncoding(encodingName);
        foreach (string path in Directory.GetFiles(_folder.Root))
        {
            string text = lineEnd + string.Join(lineEnd, File.ReadAllLines(path));
            File.WriteAllBytes(path, [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]);
        }

        Assert.Equal(expected, Value());
    }

    [Fact]
    public void The_culture_does_not_matter()
    {
        double expected = Value();
        CultureInfo original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" },
        };
        try
        {
            Assert.Equal(expected, Value());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void The_parent_of_the_data_folder_will_do()
    {
        double expected = Value();
        Directory.CreateDirectory(_folder["input_data"]);
        Array.ForEach([Shifts, Matrices, Shuffles, Biases], name => File.Move(_folder[name], _folder[$"input_data/{name}"]));
        Assert.Equal(expected, Value());
    }

    [Theory]
    [InlineData(Shifts)]
    [InlineData(Matrices)]
    [InlineData(Shuffles)]
    [InlineData(Biases)]
    public void A_missing_file_is_named_with_its_source(string name)
    {
        File.Delete(_folder[name]);
        AssertFails<FileNotFoundException>(name, "missing");
    }

    [Theory]
    [InlineData(Shifts, "", "empty")]
    [InlineData(Shifts, "1 2 3", "line 1 has 3 numbers instead of 100")]
    [InlineData(Shifts, "\n<html>", "'<html>' on line 2 is not a finite number")]
    [InlineData(Matrices, "1 NaN", "'NaN' on line 1")]
    [InlineData(Matrices, "1e999", "'1e999' on line 1")]
    [InlineData(Matrices, "1,5", "decimal points")]
    [InlineData(Matrices, "1 2 3 4 5 6 7 8 9 10", "cut short")]
    [InlineData(Shuffles, "1 2 3", "cut short")]
    [InlineData(Biases, "0 100", "2 numbers instead of 10")]
    [InlineData(Biases, "1 2 3 0 0 0 0 0 0 0", "not 0")]
    public void A_damaged_file_is_named_with_the_cause(string name, string text, string cause)
    {
        File.WriteAllText(_folder[name], text);
        AssertFails<InvalidDataException>(name, cause);
    }

    [Theory]
    [InlineData("0")]
    [InlineData("4")]
    [InlineData("1.5")]
    public void A_shuffle_must_be_a_permutation(string first)
    {
        _folder.Edit(Shuffles, text => first + text[1..]);
        AssertFails<InvalidDataException>(Shuffles, "not a permutation of 1 to 10");
    }

    [Fact]
    public void A_file_cut_inside_its_last_number_is_noticed()
    {
        _folder.Edit(Matrices, text => text.TrimEnd()[..^1]);
        AssertFails<InvalidDataException>(Matrices, "middle of a number");
    }

    [Fact]
    public void A_lost_line_is_noticed_although_enough_remain()
    {
        File.WriteAllLines(_folder[Matrices], File.ReadAllLines(_folder[Matrices])[1..]);
        AssertFails<InvalidDataException>(Matrices, "99 lines instead of 100");
    }

    [Fact]
    public void The_other_years_folder_is_refused()
    {
        File.WriteAllText(_folder["shift_data_30.txt"], "");
        AssertFails<InvalidDataException>(_folder.Root, "CEC 2014, not 2015");
    }

    private double Value() => Cec2015.Load(_folder.Root, 10, 10).Evaluate(new double[10]);

    private void AssertFails<TException>(string name, string cause)
        where TException : Exception
    {
        string message = Assert.Throws<TException>(() => Value()).Message;
        Assert.Contains(name, message);
        Assert.Contains(cause, message);
        Assert.Contains("github.com/P-N-Suganthan/CEC2015-Learning-Based", message);
    }
}
