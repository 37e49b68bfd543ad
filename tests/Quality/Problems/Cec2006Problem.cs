using System.Runtime.InteropServices;

namespace Gsa.Gen.Quality;

/// <summary>
/// One of the 24 constrained problems of CEC 2006 (Liang et al. 2006), evaluated by pagmo. The optimum is the value at
/// pagmo's best known point, which is the report's. That point is infeasible for g20, where no feasible one is known.
/// </summary>
internal sealed unsafe class Cec2006Problem : TestProblem
{
    public const int Count = 24;

    private static readonly Lazy<nint> Library = new(() => NativeShim.Load("cec2006", "-lpagmo", "libpagmo-dev"));

    private readonly int _number;
    private readonly delegate* unmanaged<int, int, double*, double*, double> _evaluate;

    /// <exception cref="MissingLibraryException">pagmo is not installed.</exception>
    public Cec2006Problem(int number)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(number, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(number, Count);
        (_number, Name) = (number, $"g{number:00}");
        _evaluate = (delegate* unmanaged<int, int, double*, double*, double>)Export("evaluate");

        int dimension, equalities, inequalities;
        ((delegate* unmanaged<int, int*, int*, int*, void>)Export("sizes"))(number, &dimension, &equalities, &inequalities);
        (Equalities, Constraints) = (equalities, equalities + inequalities);

        (Lower, Upper) = (new double[dimension], new double[dimension]);
        double[] bestKnown = new double[dimension];
        fixed (double* lower = Lower, upper = Upper, best = bestKnown)
        {
            ((delegate* unmanaged<int, double*, double*, double*, void>)Export("points"))(number, lower, upper, best);
        }

        Optimum = Evaluate(bestKnown, new double[Constraints]);
    }

    public override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        // Slicing checks the lengths, which native code cannot.
        fixed (double* point = x[..Dimension], values = constraints[..Constraints])
        {
            return _evaluate(_number, Dimension, point, values);
        }
    }

    private static nint Export(string name) => NativeLibrary.GetExport(Library.Value, name);
}
