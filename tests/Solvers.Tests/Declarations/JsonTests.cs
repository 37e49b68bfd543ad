using System.Text.Json;
using System.Text.Json.Serialization;
using Gsa.Gen.Results;

namespace Gsa.Gen.Tests;

public partial class JsonTests
{
    /// <summary>Never to be rewritten: it stands for the documents that users keep.</summary>
    private const string Stored = """{"Value":"-Infinity","Position":{"Crews":[2,3],"MaxRate":0.1,"On":true,"Finish":20},"""
        + """ "Evaluations":1,"Iterations":1,"IsFeasible":false,"Violation":0.5,"""
        + """ "Missed":[{"Name":"loads","Element":1,"Index":1,"Amount":0.5}],"Seed":9223372036854775807,"StopReason":1}""";

    private static readonly SolveOptions Guessed =
        new() { Seed = long.MaxValue, MaxEvaluations = 1, InitialGuess = [2, 3, 0.1, 1, 1] };

    private static readonly JsonSerializerOptions[] Styles =
    [
        new(),
        new(JsonSerializerDefaults.Web) { WriteIndented = true },
        new(JsonSerializerDefaults.Strict),
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            NumberHandling = JsonNumberHandling.WriteAsString,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseUpper) },
        },
    ];

    internal enum Finish : ulong
    {
        Bare = 10,
        HotDipped = 20,
        Gilded = ulong.MaxValue,
    }

    [Fact]
    public void Every_coordinate_is_written_by_name()
    {
        var result = new Part<string>().Solve(Guessed);
        Assert.Equal(Stored.Replace(" ", ""), JsonSerializer.Serialize(result));
        Assert.Equal(result, JsonSerializer.Deserialize<SolveResult<Part<string>.SolverPosition>>(Stored));
        Assert.Contains("""
            "max_rate":"0.1","on":true,"finish":"HOT-DIPPED"
            """, JsonSerializer.Serialize(result, Styles[3]));
    }

    [Fact]
    public void Results_and_positions_read_back_equal()
    {
        AssertRoundTrip(new Part<int>().Solve(Guessed with { InitialGuess = [9, 1, 1.0 / 3, 0, 2], Seed = long.MinValue }));
        AssertRoundTrip(new Part<int>().Solve(Guessed).Position);
        AssertRoundTrip(new Part<int>().Best);
        AssertRoundTrip(default(SolveResult<Coordinates>));

        var open = new Catalogue.Auto();
        AssertRoundTrip(open.Solve(_ => double.PositiveInfinity, Wedge.Options));
        AssertRoundTrip(open.Solve((_, _) => double.NaN, Wedge.Options with { Constraints = [RuntimeConstraint.Outputs(40)] }));
        AssertRoundTrip(((ISolver)open).Best);
        Assert.Equal($"[{string.Join(',', open.Best.Position.ToArray())}]", JsonSerializer.Serialize(open.Best.Position));
    }

    [Theory]
    [InlineData("\"MaxRate\":0.1,", "", "Position has no 'MaxRate'")]
    [InlineData("\"Seed\"", "\"Sown\"", "has no 'Seed'")]
    [InlineData("[2,3]", "[2]", "Position.Crews must be an array of 2, not [2]")]
    [InlineData("[2,3]", "[2,3.5]", "Position.Crews[1] must be a whole number")]
    [InlineData("[2,3]", "[2,3000000000]", "Position.Crews[1] must be a whole number")]
    [InlineData("0.1", "null", "Position.MaxRate must be a number")]
    [InlineData("0.1", "1e999", "Position.MaxRate must be a number")]
    [InlineData("0.1", "\"1e999\"", "Position.MaxRate must be a number")]
    [InlineData("true", "1", "Position.On must be true or false")]
    [InlineData(":20", ":21", "one of Bare, HotDipped, Gilded")]
    [InlineData(":20", ":{}", "one of Bare, HotDipped, Gilded")]
    [InlineData("\"StopReason\":1", "\"StopReason\":99", "StopReason must be one of")]
    [InlineData("\"On\":true", "\"On\":true,\"On\":false", "'On' twice")]
    [InlineData("\"loads\"", "5", "Name must be a string")]
    [InlineData(Stored, "null", "must be an object")]
    public void Wrong_input_is_refused_with_its_cause(string old, string replacement, string cause) => Assert.Contains(
        cause,
        Assert.Throws<JsonException>(() =>
            JsonSerializer.Deserialize<SolveResult<Part<int>.SolverPosition>>(Stored.Replace(old, replacement))).Message);

    [Fact]
    public void A_converter_of_the_users_for_the_position_is_still_used()
    {
        JsonSerializerOptions[] options = [new() { Converters = { new Terse() } }];
        Assert.Contains("\"Position\":\"here\"", JsonSerializer.Serialize(new Part<int>().Solve(Guessed), options[0]));
    }

    private static void AssertRoundTrip<T>(T value)
        where T : struct, Kernels.IJsonValue => Assert.All(Styles, options =>
    {
        Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options));
        Assert.Equal([value], JsonSerializer.Deserialize<T?[]>(JsonSerializer.Serialize(new T?[] { value }, options), options));

        var bare = ResultJson.TypeInfo<T>(new(options) { TypeInfoResolver = null });
        Assert.Equal(value, JsonSerializer.Deserialize(JsonSerializer.Serialize(value, bare), bare));
        Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, bare), options));
    });

    [Solver]
    internal sealed partial class Part<T>
    {
        [Minimize]
        private static double Cost(
            [Bounds(1, 9, Count = 2)] ReadOnlySpan<int> crews,
            [Bounds(0, 1)] double maxRate,
            bool on,
            Finish finish,
            [Constraint(Count = 2)] Span<double> loads)
        {
            (loads[0], loads[1]) = (-maxRate, crews[1] - 2.5);
            return on && finish != Finish.Bare ? double.NegativeInfinity : maxRate;
        }
    }

    private sealed class Terse : JsonConverter<Part<int>.SolverPosition>
    {
        public override Part<int>.SolverPosition Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, Part<int>.SolverPosition value, JsonSerializerOptions options) =>
            writer.WriteStringValue("here");
    }
}
