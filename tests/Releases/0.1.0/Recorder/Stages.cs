using Gsa.Gen;
using Library;

namespace Recorder;

/// <summary>Each checkpoint is the first of its run whose own sections show the stage that it is named for.</summary>
internal static class Stages
{
    private enum Moment
    {
        BetweenBatches,
        Asked,
        PartEvaluated,
    }

    public static IEnumerable<Saved> All() =>
    [
        First("Timed.pilots", saved => saved.Integer("search/pilots-left") == 2),
        First("Timed.moving", saved => IsMoving(saved, after: 3)),
        First("Hill.unstarted", saved => saved.Integer("best/evaluations") == 0),
        First("Hill.placing", saved => saved.Integer("search/stage") == 0, Moment.PartEvaluated),
        First("Valley.moving", IsMoving),
        First("Valley.asked", IsMoving, Moment.Asked),
        First("Valley.part-evaluated", IsMoving, Moment.PartEvaluated),
        First("Valley.probes", saved => IsDescending(saved, isProbing: true)),
        First("Valley.line-search", saved => IsDescending(saved, isProbing: false), Moment.Asked),
        First("Valley.finished", IsFinished),
        First("Ridge.evolution-strategy", saved => IsFinishing(saved) && saved.Integer("search/finish/is-evolving") == 1),
        First("Ridge.restarting", saved => saved.Integer("swarm/restarts") == 1 && saved.Integer("search/stage") == 0),
        First("Ridge.restarted", saved => saved.Integer("swarm/restarts") == 1 && saved.Integer("search/stage") == 1),
        First("Corner.slack", HasSlack),
        First("Bracket.slack", HasSlack, Moment.PartEvaluated),
        First("Told.asked", saved => IsMoving(saved) && saved.Integer("run/told-constraints") == 1, Moment.Asked),

        First("HpsoGsa.placing", saved => saved.Integer("search/stage") == 0, Moment.Asked),
        First("HpsoGsa.staggered", IsStaggered),
        First("HpsoGsa.asked", IsStaggered, Moment.Asked),
        First("HpsoGsa.part-evaluated", IsStaggered, Moment.PartEvaluated),
        First("HpsoGsa.second-phase", saved => saved.Integer("search/stage") == 2),
        First("HpsoGsa.finished", IsFinished),
        First("Scaa.moving", IsMoving),
        First("Ekrgsa.moving", IsMoving),
        First("Ptgsa.moving", IsMoving),
        First("Ligsa.moving", IsMoving),
        First("OwnExtras.staggered", IsStaggered),
        First("EkrgsaWithFinish.probes", saved => IsDescending(saved, isProbing: true)),
    ];

    private static bool IsMoving(Saved saved) => IsMoving(saved, after: 10);

    private static bool IsMoving(Saved saved, int after) =>
        saved.Integer("search/stage") == 1 && saved.Integer("run/iterations") >= after;

    private static bool IsStaggered(Saved saved) => IsMoving(saved) && saved.Integer("search/first-trial") > 0;

    private static bool IsFinishing(Saved saved) => saved.Integer("search/stage") == 3;

    private static bool IsDescending(Saved saved, bool isProbing) => IsFinishing(saved)
        && saved.Integer("search/finish/is-evolving") == 0
        && saved.Integer("search/finish/newton/steps") > 0
        && saved.Integer("search/finish/newton/is-probing") == (isProbing ? 1 : 0);

    private static bool HasSlack(Saved saved) => IsMoving(saved, after: 2) && saved.Real("search/swarm/slack") > 0;

    private static bool IsFinished(Saved saved) => saved.Integer("best/evaluations") == saved.Integer("options/budget");

    private static Saved First(string name, Func<Saved, bool> isWanted, Moment moment = Moment.BetweenBatches)
    {
        Job job = Jobs.Named(name.Split('.')[0]);
        (ISolver solver, var witness) = (job.Create(), new Witness(job));
        solver.Start(job.Options with { Seed = 1 });
        while (!isWanted(Saved.From(solver, [])))
        {
            witness.Answer(solver, solver.Ask());
        }

        if (moment == Moment.PartEvaluated)
        {
            FailAtTheFourthPoint(solver, witness);
        }

        Saved saved = Saved.From(solver, moment == Moment.Asked ? solver.Ask().ToArray() : []);
        return isWanted(saved) ? saved with { Name = name } : throw new InvalidOperationException($"{name} left its stage.");
    }

    private static void FailAtTheFourthPoint(ISolver solver, Witness witness)
    {
        long last = witness.Calls + 3;
        try
        {
            solver.Step(x => witness.Calls < last ? witness.Evaluate(x) : throw new TimeoutException());
        }
        catch (TimeoutException)
        {
            // The batch stays open, with three points evaluated.
        }
    }
}
