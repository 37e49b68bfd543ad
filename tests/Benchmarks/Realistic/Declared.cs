using System.Reflection;

namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Reads a problem's bounds and functions from its attributes, so that the peers know what our solver does.</summary>
internal sealed class Declared
{
    private readonly Func<double[], double>[] _functions;

    public Declared(Problem problem)
    {
        ISolver solver = problem.Solver(Setting.Default)!;
        MethodInfo[] methods = [.. problem.Declaration.GetMethods().OrderBy(method => method.MetadataToken)];
        MethodInfo objective = methods.Single(method => method.IsDefined(typeof(MinimizeAttribute)));
        BoundsAttribute? shared = solver.GetType().GetCustomAttribute<BoundsAttribute>();
        Bounds = shared is null
            ? [.. objective.GetParameters().Select(parameter => parameter.GetCustomAttribute<BoundsAttribute>()!)]
            : [.. Enumerable.Repeat(shared, solver.Dimension)];

        Func<double[], double> Call(MethodInfo method) => shared is null
            ? x => (double)method.Invoke(solver, [.. x.Cast<object>()])!
            : x => method.CreateDelegate<Func<ReadOnlySpan<double>, double>>(method.IsStatic ? null : solver)(x);
        _functions = [Call(objective), .. methods.Where(method => method.IsDefined(typeof(ConstraintAttribute))).Select(Call)];
    }

    public IReadOnlyList<BoundsAttribute> Bounds { get; }

    /// <summary>The objective, and then each constraint. Too slow to be timed.</summary>
    public double[] Evaluate(double[] x) => [.. _functions.Select(function => function(x))];
}
