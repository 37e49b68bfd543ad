using Gsa.Gen.Problems;

namespace Gsa.Gen.Lab.Papers;

/// <summary>
/// Sun et al. 2018, equation (21): a sphere whose optimum jumps from −10 to 10 in every coordinate. It counts its
/// evaluations, so each run needs its own.
/// </summary>
internal sealed class JumpingSphere(int dimension, long evaluationsBeforeJump) : Problem(
    Title,
    [.. Enumerable.Repeat(-100.0, dimension)],
    [.. Enumerable.Repeat(100.0, dimension)],
    0,
    [.. Enumerable.Repeat(FinalCentre, dimension)])
{
    public const string Title = "Sphere (moving optimum)";

    private const double FinalCentre = 10;

    private long _evaluations;

    private protected override double ValueAt(ReadOnlySpan<double> x)
    {
        double centre = Interlocked.Increment(ref _evaluations) > evaluationsBeforeJump ? FinalCentre : -FinalCentre;
        double sum = 0;
        foreach (double coordinate in x)
        {
            sum += (coordinate - centre) * (coordinate - centre);
        }

        return sum;
    }
}
