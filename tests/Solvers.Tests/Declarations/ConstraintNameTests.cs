using System.Text.Json;

namespace Gsa.Gen.Tests;

public class ConstraintNameTests
{
    private static readonly RuntimeConstraint Never = RuntimeConstraint.AtMostZero(_ => 1);

    [Theory]
    [InlineData("a")]
    [InlineData("é")]
    [InlineData("𝜎")]
    public void A_name_of_any_length_comes_back_whole(string letter)
    {
        for (string name = letter; name.Length < 60; name += letter)
        {
            SolveResult<Coordinates> result = Missing(name);
            Assert.Equal(name, result.Missed[0].Name);
            Assert.Equal(result, JsonSerializer.Deserialize<SolveResult<Coordinates>>(JsonSerializer.Serialize(result)));
            Assert.NotEqual(Missing($"{name}1"), Missing($"{name}2"));
        }
    }

    [Fact]
    public void Short_names_use_up_no_room()
    {
        string stored = JsonSerializer.Serialize(Missing("NAME"));
        for (int job = 0; job < 30_000; job++)
        {
            string name = $"job {job:D40}";
            Never.Named(name);
            Assert.Equal(name, JsonSerializer.Deserialize<SolveResult<Coordinates>>(stored.Replace("NAME", name)).Missed[0].Name);
        }
    }

    [Fact]
    public void Long_names_cannot_grow_without_bound()
    {
        string name = new('n', 2_000_000), stored = JsonSerializer.Serialize(Missing("NAME")).Replace("NAME", name);
        Assert.Contains("use shorter", Assert.Throws<InvalidOperationException>(() => Never.Named(name)).Message);
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<SolveResult<Coordinates>>(stored));
    }

    private static SolveResult<Coordinates> Missing(string name)
    {
        var solver = new Catalogue.Auto();
        solver.Solve(_ => 0, Wedge.Options with { MaxEvaluations = 1, Constraints = [Never.Named(name)] });
        return ((ISolver)solver).Best;
    }
}
