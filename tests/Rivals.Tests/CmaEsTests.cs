using Gsa.Gen.Rivals;
using static Gsa.Gen.Tests.Catalogue;

namespace Gsa.Gen.Tests;

public partial class CmaEsTests
{
    [Fact]
    public void It_learns_a_rotated_ellipsoid_with_a_condition_of_a_million() => Assert.InRange(
        Statistics.MedianOf(3, seed => Create("CmaEs").Run(RotatedEllipsoid, Box(100, 6000, seed)).Value), 0, 1e-10);

    [Fact]
    public void It_stays_at_the_optimum_long_after_converging()
    {
        double last = double.NaN;
        Create("CmaEs").Run(x => last = RotatedEllipsoid(x), Box(100, 100_000));
        Assert.InRange(last, 0, 1e-15);
    }

    [Fact]
    public void It_stays_at_the_optimum_when_most_coordinates_do_not_matter()
    {
        double last = double.NaN;
        Create("CmaEs").Run(x => last = Math.Abs(x[0] + x[1] - 3), Box(100, 100_000));
        Assert.InRange(last, 0, 1e-3);
    }

    [Fact]
    public void It_finds_an_optimum_in_a_corner() =>
        Assert.Equal(-100 * D, Create("CmaEs").Run(x => x.ToArray().Sum(), Box(100, 6000)).Value, 1e-8);

    [Fact]
    public void It_works_in_one_dimension_with_two_agents() =>
        Assert.InRange(new Least().Run(Functions.Skewed, Box(100, 3000, dimension: 1)).Value, 0, 1e-10);

    /// <summary>The rotation is a reflection in the plane at right angles to (1, 1, ...).</summary>
    private static double RotatedEllipsoid(ReadOnlySpan<double> x)
    {
        double mean = 0, sum = 0, weight = 1;
        foreach (double coordinate in x)
        {
            mean += (coordinate - 30) / D;
        }

        foreach (double coordinate in x)
        {
            double along = coordinate - 30 - (2 * mean);
            (sum, weight) = (sum + (weight * along * along), 10 * weight);
        }

        return sum;
    }

    [Solver(Dimension = 1, Agents = 2), CmaEs] private sealed partial class Least;
}
