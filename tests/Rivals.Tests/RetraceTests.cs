using Gsa.Gen.Rivals;
using Gsa.Gen.Tests.Reference;
using static Gsa.Gen.Tests.Catalogue;

namespace Gsa.Gen.Tests;

/// <summary>Every point that a rival evaluates, against a scalar reading of its definition and default agents.</summary>
public partial class RetraceTests
{
    private const int Budget = 4005;

    [Fact]
    public void Psogsa() => Retrace(new Catalogue.Psogsa(), trace => new ReferencePsogsa(trace, 30, 0.5, 1.5));

    [Fact]
    public void Psogsa_with_falling_inertia() =>
        Retrace(new FallingInertia(), trace => new ReferencePsogsa(trace, 27, 1, 1, t => 0.9 - (0.5 * t)));

    [Fact]
    public void Psogsa_keeps_its_random_inertia_when_only_one_end_is_given() =>
        Retrace(new OneInertia(), trace => new ReferencePsogsa(trace, 30, 0.5, 1.5));

    [Fact]
    public void Ggsa() => Retrace(new Catalogue.Ggsa(), trace => new ReferenceGgsa(trace, 50));

    [Fact]
    public void Mgsa()
    {
        Retrace(new Catalogue.Mgsa(), trace => new ReferenceMgsa(trace, 50, 0.5, 0.5));
        Retrace(new UnevenMgsa(), trace => new ReferenceMgsa(trace, 27, 0.2, 0.9));
    }

    [Fact]
    public void FuzzyGsa()
    {
        ReferenceFuzzyGsa[] runs =
        [
            .. Retrace(new Catalogue.FuzzyGsa(), trace => new ReferenceFuzzyGsa(trace, 50)),
            .. Retrace(new SmallFuzzyGsa(), trace => new ReferenceFuzzyGsa(trace, 9)),
        ];
        Assert.Contains(runs, run => run.Firings.Collapsed > 0);
        Assert.Contains(runs, run => run.Firings.Scattered > 0);
    }

    [Fact]
    public void ArGsa() => Assert.All(
        Retrace(new Catalogue.ArGsa(), trace => new ReferenceArGsa(trace, 50)), run => Assert.True(run.Repulsions > 0));

    [Fact]
    public void DeGsa() => Retrace(new Catalogue.DeGsa(), trace => new ReferenceDe(trace, 50, 0.5, 0.9, withGsa: true));

    [Fact]
    public void GaGsa() => Assert.All(
        Retrace(new Catalogue.GaGsa(), trace => new ReferenceGaGsa(trace, 50), Terraces), run => Assert.True(run.Renewals > 1));

    [Fact]
    public void Pso() => Retrace(new Catalogue.Pso(), trace => new ReferencePso(trace, 60));

    [Fact]
    public void Lpso() => Retrace(new Catalogue.Lpso(), trace => new ReferencePso(trace, 60) { EachSide = 2 });

    [Fact]
    public void Lpso_with_cubic_coefficients() => Retrace(
        new CubicLpso(),
        trace => new ReferencePso(trace, 27) { EachSide = 3, Coefficients = t => (0.9 - (0.5 * t), 1 - (t * t * t), t * t * t) });

    [Fact]
    public void Depso() => Retrace(new Catalogue.Depso(), trace => new ReferenceDepso(trace, 60));

    [Fact]
    public void Gapso()
    {
        Retrace(new Catalogue.Gapso(), trace => new ReferenceGapso(trace, 28, 1, 0.2, u => 0.5 + (u / 2)) { SpeedShare = 0.5 });
        Retrace(new SteadyGapso(), trace => new ReferenceGapso(trace, 27, 0.55, 0.01, _ => 0.4) { SpeedShare = 0.25 });
    }

    [Fact]
    public void De() => Retrace(new Catalogue.De(), trace => new ReferenceDe(trace, 50, 0.5, 0.9));

    [Fact]
    public void De_accepts_ties() => Retrace(new SmallDe(), trace => new ReferenceDe(trace, 4, 0.8, 0.1), Terraces);

    [Fact]
    public void Bbo() => Retrace(new Catalogue.Bbo(), trace => new ReferenceBbo(trace, 50));

    [Fact]
    public void Dbbo()
    {
        Assert.Contains(Retrace(new Catalogue.Dbbo(), trace => new ReferenceDbbo(trace, 50, 100, 1e-16)), run => run.Kept > 0);
        Retrace(new ChoosyDbbo(), trace => new ReferenceDbbo(trace, 27, 1, 0.1));
    }

    [Fact]
    public void CmaEs()
    {
        // These budgets end before the values are down to rounding, where the covariance would be fed noise.
        Retrace(new Catalogue.CmaEs(), trace => new ReferenceCmaEs(trace, 9, 0.3), budget: 900);
        Retrace(new LazyCmaEs(), trace => new ReferenceCmaEs(trace, 14, 0.3), budget: 700);
        Assert.All(
            Retrace(new TimidCmaEs(), trace => new ReferenceCmaEs(trace, 50, 0.001), budget: 2500),
            run => Assert.True(run.Stalls > 0));
    }

    private static double Terraces(ReadOnlySpan<double> x) => Math.Floor(Functions.Skewed(x) / 50);

    private static TReference[] Retrace<TReference>(
        ISolver solver, Func<Trace, TReference> create, Func<ReadOnlySpan<double>, double>? objective = null, int budget = Budget)
        where TReference : ReferenceGsa => [.. Enumerable.Range(1, 2).Select(seed =>
    {
        var trace = new Trace((f, options) => solver.Run(f, options), solver.Dimension, budget, seed, objective);
        TReference reference = create(trace);
        reference.Retrace();
        return reference;
    })];

    [Solver(Dimension = D, Agents = 27), Psogsa, SocialMotion(Gravity = 1, Social = 1, InertiaStart = 0.9, InertiaEnd = 0.4)]
    private sealed partial class FallingInertia;

    [Solver(Dimension = D), Psogsa, SocialMotion(InertiaStart = 0.9)]
    private sealed partial class OneInertia;

    [Solver(Dimension = D, Agents = 27), Mgsa, MemoryMotion(Cognitive = 0.2, Social = 0.9)]
    private sealed partial class UnevenMgsa;

    [Solver(Dimension = D, Agents = 9), FuzzyGsa]
    private sealed partial class SmallFuzzyGsa;

    [Solver(Dimension = D, Agents = 27), Lpso]
    [RingSwarm(EachSide = 3, CognitiveStart = 1, CognitiveEnd = 0, SocialStart = 0, SocialEnd = 1, Power = 3)]
    private sealed partial class CubicLpso;

    [Solver(Dimension = D, Agents = 27), Gapso]
    [GeneticSwarm(Crossover = 0.55, Mutation = 0.01, Inertia = 0.4, InertiaSpread = 0, SpeedShare = 0.25)]
    private sealed partial class SteadyGapso;

    [Solver(Dimension = D, Agents = 4), De, DifferentialEvolution(Scale = 0.8, Crossover = 0.1)]
    private sealed partial class SmallDe;

    [Solver(Dimension = D, Agents = 27), Dbbo, Disruption(Theta = 1, Rho = 0.1)]
    private sealed partial class ChoosyDbbo;

    [Solver(Dimension = 30), CmaEs]
    private sealed partial class LazyCmaEs;

    [Solver(Dimension = D, Agents = 50), CmaEs, CovarianceAdaptation(InitialStep = 0.001)]
    private sealed partial class TimidCmaEs;
}
