namespace Gsa.Gen.Tests;

public partial class MisuseTests
{
    private static readonly Dictionary<string, SolveOptions> BadOptions = new()
    {
        ["Lower has 2 numbers"] = Catalogue.Box with { Lower = [1, 2] },
        ["Upper has 4 numbers"] = Catalogue.Box with { Upper = [9, 9, 9, 9] },
        ["InitialGuess has 1 numbers"] = Catalogue.Box with { InitialGuess = [5] },
        ["Lower[0] is missing"] = Catalogue.Box with { Lower = default },
        ["Lower[1] is 61, which is above Upper[1]"] = Catalogue.Box with { Lower = [1, 61, 3] },
        ["Upper[2] is Infinity"] = Catalogue.Box with { Upper = [9, 9, double.PositiveInfinity] },
        ["Lower[1] is NaN"] = Catalogue.Box with { Lower = [1, double.NaN, 3] },
        ["Upper[0] is 1E+200, which makes the box too wide"] = Catalogue.Box with { Upper = [1e200, 9, 9] },
        ["InitialGuess[2] is 70.5"] = Catalogue.Box with { InitialGuess = [5, 5, 70.5] },
        ["InitialGuess[0] is NaN"] = Catalogue.Box with { InitialGuess = [double.NaN, 5, 5] },
        ["MaxEvaluations is -1"] = Catalogue.Box with { MaxEvaluations = -1 },
        ["StallEvaluations is 0"] = Catalogue.Box with { StallEvaluations = 0 },
        ["MaxDegreeOfParallelism is 0"] = Catalogue.Box with { MaxDegreeOfParallelism = 0 },
        ["TimeLimit is -00:00:01"] = Catalogue.Box with { TimeLimit = TimeSpan.FromSeconds(-1) },
        ["Target is NaN"] = Catalogue.Box with { Target = double.NaN },
        ["Constraints[0] is null"] = Catalogue.Box with { Constraints = [null!] },
    };

    public static TheoryData<string> Solvers => Catalogue.Names;

    [Theory, MemberData(nameof(Solvers))]
    public void A_bad_option_is_named_and_leaves_the_run_as_it_was(string name)
    {
        ISolver solver = Catalogue.Create(name);
        string expected = solver.Run(Functions.Skewed, Catalogue.Box).Bits();
        solver.Start(Catalogue.Box);
        solver.Step(Functions.Skewed);
        foreach ((string message, SolveOptions options) in BadOptions)
        {
            Assert.Contains(message, Assert.Throws<ArgumentException>(nameof(options), () => solver.Start(options)).Message);
        }

        Assert.Equal(expected, solver.Finish(Functions.Skewed).Bits());
    }

    [Theory]
    [InlineData("Lower[0] is 0, but a log scale", 0, 0, 9, 1, 1)]
    [InlineData("with no whole number between", 1, 0.2, 0.8, 1, 1)]
    [InlineData("Upper[1] is 10000000000, which does not fit an int", 1, 0, 1e10, 1, 1)]
    [InlineData("Upper[2] is 2, but that parameter's values are numbered 0 to 1", 1, 0, 9, 2, 1)]
    [InlineData("InitialGuess[1] is 1.5, but that parameter takes whole numbers", 1, 0, 9, 1, 1.5)]
    public void Options_must_suit_the_kind_of_parameter(
        string message, double rate, double least, double most, double flag, double guess)
    {
        var options = new SolveOptions { Lower = [rate, least, 0], Upper = [2, most, flag], InitialGuess = [1, guess, 0] };
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => new Kinds().Solve(options)).Message);
    }

    [Fact]
    public void A_declared_minimum_cannot_be_maximised() =>
        Assert.Contains(
            "[Minimize]", Assert.Throws<ArgumentException>(() => new Kinds().Solve(new() { Maximize = true })).Message);

    [Theory, MemberData(nameof(Solvers))]
    public void An_exception_reaches_the_caller_and_the_run_can_go_on_to_the_same_bits(string name)
    {
        ISolver solver = Catalogue.Create(name);
        string expected = solver.Run(Functions.Skewed, Catalogue.Box).Bits();
        var thrown = new FormatException();
        List<double> values = [];

        Assert.Same(thrown, Assert.Throws<FormatException>(() => solver.Run(
            x =>
            {
                values.Add(values.Count < 137 ? Functions.Skewed(x) : throw thrown);
                return values[^1];
            },
            Catalogue.Box)));

        Assert.Equal((values.Min(), 137, StopReason.None), (solver.Best.Value, solver.Best.Evaluations, solver.Best.StopReason));
        Assert.Equal(expected, solver.Finish(Functions.Skewed).Bits());
        Assert.Equal(expected, solver.Run(Functions.Skewed, Catalogue.Box).Bits());
    }

    [Theory, MemberData(nameof(Solvers))]
    public void Use_from_its_own_objective_or_another_thread_throws_and_harms_nothing(string name)
    {
        ISolver solver = Catalogue.Create(name);
        string expected = solver.Run(Functions.Skewed, Catalogue.Box).Bits();
        Action[] intrusions =
        [
            () => solver.Start(Catalogue.Box), () => solver.Step(Functions.Skewed), () => solver.Ask(), () => solver.Tell([1]),
            () => solver.Save(Stream.Null), () => solver.Load(Stream.Null), () => _ = solver.Best,
        ];
        List<Exception?> outcomes = [];

        SolveResult<Coordinates> result = solver.Run(
            x =>
            {
                if (outcomes.Count == 0)
                {
                    outcomes.AddRange(intrusions.Select(Record.Exception));
                    var other = new Thread(() => outcomes.AddRange(intrusions.Select(Record.Exception)));
                    other.Start();
                    other.Join();
                }

                return Functions.Skewed(x);
            },
            Catalogue.Box);

        Assert.Equal(
            14, outcomes.Count(outcome => outcome is InvalidOperationException && outcome.Message.Contains("already in use")));
        Assert.Equal(expected, result.Bits());
    }

    [Theory, MemberData(nameof(Solvers))]
    public void A_wrong_order_or_count_of_calls_throws_and_changes_nothing(string name)
    {
        Func<ReadOnlySpan<double>, double> objective = Functions.Skewed;
        string expected = Catalogue.Create(name).Run(objective, Catalogue.Box).Bits();
        ISolver solver = Catalogue.Create(name);
        Assert.Throws<InvalidOperationException>(() => solver.Ask());
        Assert.Throws<InvalidOperationException>(() => solver.Step(objective));
        Assert.Throws<InvalidOperationException>(() => solver.Save(Stream.Null));

        solver.Start(Catalogue.Box);
        Assert.Throws<InvalidOperationException>(() => solver.Tell([1]));
        Assert.Throws<InvalidOperationException>(() => solver.Step());
        double[] values = objective.Values(solver.Ask());
        Assert.Throws<ArgumentException>(() => solver.Tell([.. values, 1]));
        Assert.Throws<ArgumentException>(() => solver.Tell(values, [.. values, 1]));
        Assert.Throws<InvalidOperationException>(() => solver.Step(objective));
        Assert.Equal(values, objective.Values(solver.Ask()));
        solver.Tell(values);
        Assert.Throws<InvalidOperationException>(() => solver.Tell(values));

        Assert.Equal(expected, solver.Finish(objective).Bits());
        Assert.Throws<InvalidOperationException>(() => solver.Ask());
        Assert.False(solver.Step(objective));
    }

    [Solver, Bounds(0, 9)]
    private sealed partial class Kinds
    {
        [Minimize]
        private static double Cost([Bounds(1, 2, Log = true)] double rate, int count, bool flag) => flag ? rate : count;
    }
}
