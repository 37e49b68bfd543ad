namespace Gsa.Gen.Quality;

/// <summary>A local method of NLopt's, begun again from a random point whenever it ends. It works in the unit cube.</summary>
internal abstract class RestartedDescent(string name, string title) : Contender(name, title)
{
    public override void Solve(Trial trial)
    {
        var random = new Random((int)trial.Seed);
        while (!trial.IsOver)
        {
            Descend(new UnitCube(trial), [.. trial.Problem.Lower.Select(_ => random.NextDouble())]);
        }
    }

    protected abstract void Descend(UnitCube cube, double[] start);

    public override void RequireAbleToSolve(TestProblem problem)
    {
        Nlopt.RequireInstalled();
        if (problem.Guess is not null)
        {
            throw new StudyException($"{Name} only starts from random points, so it cannot use the guess for {problem.Name}.");
        }
    }
}
