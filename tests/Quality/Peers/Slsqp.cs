namespace Gsa.Gen.Quality;

/// <summary>
/// Kraft's sequential quadratic programming, with forward differences that count against the budget. Under constraints,
/// each function is divided by the length of its gradient at the start. Without them it keeps the problem's own units, in
/// which it does far better on BBOB.
/// </summary>
internal sealed class Slsqp() : RestartedDescent("slsqp", "SLSQP with restarts")
{
    /// <summary>Steps close in on a constraint from outside, so each is moved inwards by this much.</summary>
    private const double Margin = 1e-10;

    protected override void Descend(UnitCube cube, double[] start)
    {
        TestProblem problem = cube.Problem;
        var functions = new ForwardDifferences(cube);
        double[] scales = [.. Enumerable.Range(0, 1 + problem.Constraints).Select(row => Scale(functions.Gradient(start, row)))];
        if (problem.Constraints == 0)
        {
            scales[0] = 1 / problem.Upper.Zip(problem.Lower, (upper, lower) => (upper - lower) * (upper - lower)).Average();
        }

        // The best known values use the tolerance of the equalities, so each is given as the two sides of that band.
        (int Row, double Sign, double Allowance)[] sides =
        [
            .. from row in Enumerable.Range(1, problem.Constraints)
               let isEquality = row <= problem.Equalities
               from sign in isEquality ? [1, -1] : new[] { 1.0 }
               select (row, sign, isEquality ? TestProblem.EqualityTolerance : 0),
        ];

        using var nlopt = new Nlopt("LD_SLSQP", start.Length, shortestStep: 1e-9, mostCalls: 1000);
        nlopt.Minimize((x, gradient) => Scaled(x, 0, scales[0], gradient), cube.IsOver);
        nlopt.Constrain(sides.Length, (x, values, gradients) =>
        {
            for (int side = 0; side < sides.Length; side++)
            {
                (int row, double sign, double allowance) = sides[side];
                Span<double> gradient = gradients.IsEmpty ? [] : gradients.Slice(side * x.Length, x.Length);
                values[side] = Scaled(x, row, sign * scales[row], gradient) + ((Margin - allowance) * scales[row]);
            }
        });
        nlopt.Descend([.. start]);

        double Scaled(ReadOnlySpan<double> x, int row, double factor, Span<double> gradient)
        {
            ReadOnlySpan<double> slopes = gradient.IsEmpty ? [] : functions.Gradient(x, row);
            for (int d = 0; d < slopes.Length; d++)
            {
                gradient[d] = factor * slopes[d];
            }

            return factor * functions.Value(x, row);
        }
    }

    private static double Scale(ReadOnlySpan<double> gradient) =>
        1 / Math.Sqrt(gradient.ToArray().Sum(slope => slope * slope)) is var scale && double.IsNormal(scale) ? scale : 1;
}
