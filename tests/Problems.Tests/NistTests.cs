using System.Text;

namespace Gsa.Gen.Tests;

public sealed class NistTests
{
    private static string Folder => Path.Combine(TestData.Folder, "nist");

    [Fact]
    public void There_are_27_fits() => Assert.Equal(27, Nist.Names.Distinct().Count());

    [DataFact]
    public void The_certified_parameters_give_the_certified_sum_and_lie_in_the_box() => Assert.All(Nist.Names, name =>
    {
        Problem fit = Nist.Load(Folder, name);
        Assert.Equal(fit.Optimum, fit.Evaluate(fit.OptimumPosition.Span), 1e-10 * fit.Optimum + 1e-20);
        Assert.All(fit.OptimumPosition.ToArray(), (value, i) => Assert.InRange(value, fit.Lower.Span[i], fit.Upper.Span[i]));
    });

    [DataFact]
    public void The_box_comes_from_the_starting_points()
    {
        Problem fit = Nist.Load(Folder, "nelson");
        Assert.Equal([-2.5, -0.0001, -0.5], fit.Lower.ToArray());
        Assert.Equal([25, 0.001, 0.05], fit.Upper.ToArray());
        Assert.Equal(3.7976833176, fit.Optimum);
    }

    [DataTheory]
    [InlineData("Bennett5", -2000, -50, 0.8, double.NaN)]
    [InlineData("MGH10", 1, 1e6, 0, double.PositiveInfinity)]
    public void Where_the_model_has_no_value_neither_has_the_sum(string name, double b1, double b2, double b3, double expected) =>
        Assert.Equal(expected, Nist.Load(Folder, name).Evaluate([b1, b2, b3]));

    [DataFact]
    public void A_negative_number_has_whole_powers() =>
        Assert.True(double.IsFinite(Nist.Load(Folder, "Bennett5").Evaluate([-2000, -50, 0.5])));

    [DataFact]
    public void A_file_saved_another_way_loads_the_same()
    {
        using var copy = new TemporaryFolder();
        string text = File.ReadAllText(Path.Combine(Folder, "Misra1a.dat"));
        File.WriteAllText(copy["Misra1a.dat"], text.ReplaceLineEndings("\r\n\r\n"), Encoding.Unicode);
        Assert.Equal(Nist.Load(Folder, "Misra1a").Evaluate([200, 1e-3]), Nist.Load(copy.Root, "Misra1a").Evaluate([200, 1e-3]));
    }

    [DataTheory]
    [InlineData("760.0E0", "76", "certified sum")]
    [InlineData("760.0E0", "", "1 numbers instead of 2")]
    [InlineData("81.78E0     760.0E0", "", "13 observations instead of 14")]
    [InlineData("10.07E0", "NaN", "'NaN' on line 61")]
    [InlineData("b2 =", "", "no line starts with 'b2 ='")]
    public void A_damaged_file_is_named_with_the_cause(string original, string replacement, string cause)
    {
        using var copy = new TemporaryFolder();
        string text = File.ReadAllText(Path.Combine(Folder, "Misra1a.dat"));
        File.WriteAllText(copy["Misra1a.dat"], text.Replace(original, replacement));
        string message = Assert.Throws<InvalidDataException>(() => Nist.Load(copy.Root, "Misra1a")).Message;
        Assert.Contains("Misra1a.dat", message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_missing_file_is_named_with_its_source()
    {
        using var empty = new TemporaryFolder();
        Assert.Matches("ENSO.dat.*nist.gov", Assert.Throws<FileNotFoundException>(() => Nist.Load(empty.Root, "ENSO")).Message);
    }

    [Fact]
    public void An_unknown_name_gets_the_list() =>
        Assert.Contains("Thurber", Assert.Throws<ArgumentException>("name", () => Nist.Load("data", "Misra2")).Message);
}
