using Gsa.Gen.Components;
using Gsa.Gen.Components.Finish;
using Gsa.Gen.Components.Rules;

namespace Gsa.Gen.Quality;

/// <summary>[Auto] with one part of its finish left out.</summary>
internal sealed class Ablation(string name, FinishParts omitted, Contender solvers) : Contender(name, $"[Auto] without {omitted}")
{
    public override void Solve(Trial trial)
    {
        AblatedFinishRule.Omitted = omitted;
        solvers.Solve(trial);
    }

    public override void RequireAbleToSolve(TestProblem problem) => solvers.RequireAbleToSolve(problem);
}

[Rule(Slot.Finish, typeof(AblatedFinishRule))]
internal sealed class AblatedFinishAttribute : ComponentAttribute;

/// <summary>The local finish, less the parts that were omitted when it was created.</summary>
internal struct AblatedFinishRule() : IFinish, IResettable
{
    private LocalFinishRule _finish = new() { Omitted = Omitted };

    [field: ThreadStatic]
    public static FinishParts Omitted { get; set; }

    public void Reset(Swarm swarm) => _finish.Reset(swarm);

    public bool IsDue(Swarm swarm) => _finish.IsDue(swarm);

    public int Propose(Swarm swarm) => _finish.Propose(swarm);

    public bool Absorb(Swarm swarm, int count) => _finish.Absorb(swarm, count);
}
