namespace Gsa.Gen.Quality;

/// <summary>Powell's BOBYQA, which steps by a quadratic model of the points it has seen.</summary>
internal sealed class Bobyqa() : RestartedDescent("bobyqa", "BOBYQA with restarts")
{
    protected override void Descend(UnitCube cube, double[] start)
    {
        using var nlopt = new Nlopt("LN_BOBYQA", start.Length, shortestStep: 1e-11, mostCalls: 1000 * start.Length);
        nlopt.SetFirstStep(0.2);
        nlopt.Minimize((x, _) => cube.Evaluate(x, []), cube.IsOver);
        nlopt.Descend(start);
    }

    public override void RequireAbleToSolve(TestProblem problem)
    {
        base.RequireAbleToSolve(problem);
        if (problem.Constraints > 0)
        {
            throw new StudyException($"{Name} takes no constraints, and {problem.Name} has {problem.Constraints}.");
        }
    }
}
