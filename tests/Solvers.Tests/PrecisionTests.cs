namespace Gsa.Gen.Tests;

/// <summary>The force is summed in single precision, which must limit neither the box nor the answer.</summary>
public partial class PrecisionTests
{
    private const double TwoToThe400 = (double)(1L << 50) * (1L << 50) * (1L << 50) * (1L << 50)
        * (1L << 50) * (1L << 50) * (1L << 50) * (1L << 50);

    private const double Epsilon = 1.0 / (1L << 52);

    private static readonly SolveOptions Seeded = new() { Seed = 1, MaxEvaluations = 20_000 };

    [Fact]
    public void A_box_far_outside_the_range_of_a_float_gives_the_same_search()
    {
        double Reached(ISolver solver, double scale) =>
            solver.Run(x => Functions.Skewed([x[0] / scale, x[1] / scale, x[2] / scale]), Seeded).Value;

        Assert.Equal(Reached(new Plain(), 1), Reached(new Huge(), TwoToThe400));
        Assert.Equal(Reached(new Plain(), 1), Reached(new Tiny(), 1 / TwoToThe400));
    }

    [Fact]
    public void A_box_far_from_the_origin_is_searched_to_the_last_digits_of_a_double()
    {
        const double Far = 1e8;
        SolveOptions options =
            Seeded with { Lower = [Far - 100, Far - 100, Far - 100], Upper = [Far + 100, Far + 100, Far + 100] };

        // Floats are 8 apart there, and doubles 1.5e-8.
        Assert.InRange(
            new Plain().Solve(x => Functions.Sphere([x[0] - Far - 1, x[1] - Far, x[2] - Far]), options).Value, 0, 1e-14);
    }

    [Solver(Dimension = 3), Bounds(-100, 100), ClassicGsa]
    private sealed partial class Plain;

    [Solver(Dimension = 3), Bounds(-100 * TwoToThe400, 100 * TwoToThe400), ClassicGsa]
    [ExponentialGravity(G0 = 100 * TwoToThe400), Attraction(Epsilon = Epsilon * TwoToThe400)]
    private sealed partial class Huge;

    [Solver(Dimension = 3), Bounds(-100 / TwoToThe400, 100 / TwoToThe400), ClassicGsa]
    [ExponentialGravity(G0 = 100 / TwoToThe400), Attraction(Epsilon = Epsilon / TwoToThe400)]
    private sealed partial class Tiny;
}
