using System.Reflection;

namespace Gsa.Gen.Quality;

/// <summary>One declaration, as the generated solvers nested in a class: one for each dimension.</summary>
internal sealed class GeneratedContender(string name, string title, Type family) : Contender(name, title)
{
    private readonly Lazy<Dictionary<int, Type>> _byDimension =
        new(() => family.GetNestedTypes(BindingFlags.NonPublic).ToDictionary(type => Create(type).Dimension));

    public override void Solve(Trial trial)
    {
        TestProblem problem = trial.Problem;
        ISolver solver = Create(_byDimension.Value[problem.Dimension]);
        solver.Start(new SolveOptions
        {
            Seed = trial.Seed,
            MaxEvaluations = trial.Budget,
            Target = trial.Target,
            Lower = problem.Lower,
            Upper = problem.Upper,
            InitialGuess = problem.Guess,
            Constraints = Placeholders(problem),
        });

        (int dimension, int perPoint) = (problem.Dimension, problem.Constraints);
        double[] values = [], constraints = [];
        while (!solver.IsFinished && !trial.IsOver)
        {
            ReadOnlySpan<double> points = solver.Ask();
            int count = points.Length / dimension;
            if (count > values.Length)
            {
                (values, constraints) = (new double[count], new double[count * perPoint]);
            }

            for (int index = 0; index < count; index++)
            {
                values[index] =
                    trial.Evaluate(points.Slice(index * dimension, dimension), constraints.AsSpan(index * perPoint, perPoint));
            }

            solver.Tell(values.AsSpan(0, count), constraints.AsSpan(0, count * perPoint));
        }
    }

    protected override void RequireAbleToSolve(TestProblem problem)
    {
        if (!_byDimension.Value.ContainsKey(problem.Dimension))
        {
            throw new StudyException(
                $"{problem.Name} has {problem.Dimension} dimensions, but {Name} is declared only in "
                + $"{string.Join(", ", _byDimension.Value.Keys.Order())}. Add a line to Solvers/Declarations.cs.");
        }
    }

    private static ISolver Create(Type type) => (ISolver)Activator.CreateInstance(type)!;

    /// <summary>These only say which constraints are equalities. The values come through Tell.</summary>
    private static RuntimeConstraint[] Placeholders(TestProblem problem)
    {
        return
        [
            .. Enumerable.Repeat(RuntimeConstraint.EqualToZero(Told, TestProblem.EqualityTolerance), problem.Equalities),
            .. Enumerable.Repeat(RuntimeConstraint.AtMostZero(Told), problem.Constraints - problem.Equalities),
        ];

        static double Told(ReadOnlySpan<double> _) => throw new InvalidOperationException("A told constraint was called.");
    }
}
