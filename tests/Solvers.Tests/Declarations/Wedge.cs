using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>
/// One problem in every form: two preconditions, three outputs of which one is an equality, and two values from a method.
/// Each part throws where an earlier precondition fails. The least value is 5.5, at (1, 2, 2.5).
/// </summary>
internal static partial class Wedge
{
    public static SolveOptions Options { get; } =
        new() { Seed = 1, MaxEvaluations = 2000, Lower = [-5, -5, -5], Upper = [5, 5, 5] };

    public static SolveOptions Described { get; } = Options with
    {
        Constraints =
        [
            RuntimeConstraint.Precondition(First), RuntimeConstraint.EqualityOutputs(tolerance: 0.5),
            RuntimeConstraint.Outputs(2), RuntimeConstraint.Precondition(Second),
            RuntimeConstraint.AtMostZero(x => Cap(x, 0)), RuntimeConstraint.AtMostZero(x => Cap(x, 1)),
        ],
    };

    public static double First(ReadOnlySpan<double> x) => -x[0];

    public static double Second(ReadOnlySpan<double> x) => First(x) <= 0 ? x[0] - x[1] : throw new FormatException();

    public static double Cap(ReadOnlySpan<double> x, int d) => Second(x) <= 0 ? x[d] - 4 : throw new FormatException();

    public static double Simulate(ReadOnlySpan<double> x, Span<double> outputs)
    {
        (outputs[0], outputs[1], outputs[2]) = (x[2] - 3, 1 - x[0], 2 - x[1]);
        return Second(x) <= 0 ? x[0] + x[1] + x[2] : throw new FormatException();
    }

    private static double Simulate(ReadOnlySpan<double> x, out double level, Span<double> floors)
    {
        Span<double> outputs = stackalloc double[3];
        double value = Simulate(x, outputs);
        (level, floors[0], floors[1]) = (outputs[0], outputs[1], outputs[2]);
        return value;
    }

    private static Vector<double> EachLane(ReadOnlySpan<Vector<double>> x, Func<ReadOnlySpan<double>, double> function)
    {
        Vector<double> values = default;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            values = values.WithElement(lane, function([x[0][lane], x[1][lane], x[2][lane]]));
        }

        return values;
    }

    public readonly struct Simulation : IObjective.IConstrained
    {
        public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => Simulate(x, constraints);
    }

    public abstract class Caps
    {
        [Constraint(Count = 2)]
        protected static void Cap(ReadOnlySpan<double> pair, Span<double> values) =>
            (values[0], values[1]) = (Wedge.Cap(pair, 0), Wedge.Cap(pair, 1));
    }

    [Solver]
    public sealed partial class Named : Caps
    {
        [Constraint(Precondition = true)] private static double Right(ReadOnlySpan<double> pair) => First(pair);

        [Minimize]
        private static double Cost(
            [Bounds(0, 1, Count = 2)] ReadOnlySpan<double> pair,
            [Constraint(Equality = true, Tolerance = 0.5)] out double level,
            in double z,
            [Constraint(Count = 2)] in Span<double> floors) => Simulate([pair[0], pair[1], z], out level, floors);

        [Constraint(Precondition = true)] private static double Above(in ReadOnlySpan<double> pair) => Second(pair);
    }

    [Solver(Dimension = 3)]
    public sealed partial class Spans : Caps
    {
        [Constraint(Precondition = true)] private static double Right(ReadOnlySpan<double> x) => First(x);

        [Minimize]
        private static double Cost(
            ReadOnlySpan<double> x,
            [Constraint(Equality = true, Tolerance = 0.5)] out double level,
            [Constraint(Count = 2)] Span<double> floors) => Simulate(x, out level, floors);

        [Constraint(Precondition = true, Count = 1)]
        private static void Above(ReadOnlySpan<double> x, Span<double> values) => values[0] = Second(x);
    }

    [Solver(Dimension = 3)]
    public sealed partial class Lanes
    {
        [Constraint(Precondition = true)]
        private static Vector<double> Right(ReadOnlySpan<Vector<double>> x) => EachLane(x, First);

        [Minimize]
        private static Vector<double> Cost(
            ReadOnlySpan<Vector<double>> x,
            [Constraint(Equality = true, Tolerance = 0.5)] out Vector<double> level,
            [Constraint(Count = 2)] Span<Vector<double>> floors)
        {
            (level, floors[0], floors[1]) = (x[2] - Vector.Create(3.0), Vector.Create(1.0) - x[0], Vector.Create(2.0) - x[1]);
            return EachLane(x, point => Simulate(point, stackalloc double[3]));
        }

        [Constraint(Precondition = true)]
        private static Vector<double> Above(ReadOnlySpan<Vector<double>> x) => EachLane(x, Second);

        [Constraint(Count = 2)]
        private static void Caps(ReadOnlySpan<Vector<double>> x, Span<Vector<double>> values) =>
            (values[0], values[1]) = (EachLane(x, point => Cap(point, 0)), EachLane(x, point => Cap(point, 1)));
    }
}
