using Gsa.Gen.Tests.Reference;

namespace Gsa.Gen.Tests;

/// <summary>Each paper's variant against its scalar reference, at sizes that fill neither a vector nor a tile.</summary>
public partial class VariantReferenceTests
{
    private const int D = 19;
    private const int N = 27;
    private const int Budget = (150 * N) + 5;

    public static TheoryData<long> Seeds => [1, 2, 3];

    [Theory, MemberData(nameof(Seeds))]
    public void Ekrgsa(long seed) =>
        Retrace(seed, (f, o) => new EkrgsaSolver().Solve(f, o), trace => new ReferenceEkrgsa(trace, N));

    [Theory, MemberData(nameof(Seeds))]
    public void Scaa(long seed) => Retrace(seed, (f, o) => new ScaaSolver().Solve(f, o), trace => new ReferenceScaa(trace, N));

    [Theory, MemberData(nameof(Seeds))]
    public void Scaa_without_its_stability_bound(long seed) =>
        Retrace(seed, (f, o) => new ScaaNs().Solve(f, o), trace => new ReferenceScaa(trace, N, stabilityBound: false));

    [Theory, MemberData(nameof(Seeds))]
    public void Ptgsa(long seed) => Retrace(
        seed,
        (f, o) => new PtgsaSolver().Solve(f, o),
        trace => new ReferencePtgsa(trace, N, [.. Enumerable.Range(5, 66).Select(a => 1.0 * a)]));

    [Theory, MemberData(nameof(Seeds))]
    public void The_tuner_on_G0(long seed) =>
        Retrace(
            seed, (f, o) => new TunedG0().Solve(f, o), trace => new ReferencePtgsa(trace, N, [10, 20, 30, 40], tunesG0: true));

    [Theory, MemberData(nameof(Seeds))]
    public void Ligsa(long seed) => Retrace(seed, (f, o) => new LigsaSolver().Solve(f, o), trace => new ReferenceLigsa(trace, N));

    [Theory, MemberData(nameof(Seeds))]
    public void HpsoGsa(long seed) => Assert.InRange(
        Retrace(seed, (f, o) => new HpsoGsaSolver().Solve(f, o), trace => new ReferenceHpsoGsa(trace, N)).GravitySteps, 5, 75);

    [Theory, MemberData(nameof(Seeds))]
    public void HpsoGsa1_has_independent_coefficients_and_the_interval(long seed) => Assert.Equal(
        7,
        Retrace(seed, (f, o) => new HpsoGsa1().Solve(f, o), trace => new ReferenceHpsoGsa(trace, N, false, stagnation: 0))
            .GravitySteps);

    [Theory, MemberData(nameof(Seeds))]
    public void HpsoGsa4_has_dependent_coefficients_and_stagnation(long seed) => Assert.InRange(
        Retrace(seed, (f, o) => new HpsoGsa4().Solve(f, o), trace => new ReferenceHpsoGsa(trace, N, interval: 0)).GravitySteps,
        1,
        75);

    [Theory, MemberData(nameof(Seeds))]
    public void Plain_particle_swarm(long seed) =>
        Retrace(
            seed, (f, o) => new Pso().Solve(f, o), trace => new ReferenceHpsoGsa(trace, N, false, interval: 0, stagnation: 0));

    [Fact]
    public void No_variant_allocates_from_its_second_solve_on()
    {
        var options =
            new SolveOptions { MaxEvaluations = Budget, Lower = new double[D], Upper = Enumerable.Repeat(9.0, D).ToArray() };
        var (scaa, ekrgsa, hpso, ptgsa, ligsa) =
            (new ScaaSolver(), new EkrgsaSolver(), new HpsoGsaSolver(), new PtgsaSolver(), new LigsaSolver());
        Assert.Equal(0, Allocation.AfterFirstCall(() =>
        {
            scaa.Solve(Functions.Skewed, options);
            ekrgsa.Solve(Functions.Skewed, options);
            hpso.Solve(Functions.Skewed, options);
            ptgsa.Solve(Functions.Skewed, options);
            ligsa.Solve(Functions.Skewed, options);
        }));
    }

    private static TReference Retrace<TReference>(long seed, Search search, Func<Trace, TReference> create)
        where TReference : ReferenceGsa
    {
        var trace = new Trace(search, D, Budget, seed);
        TReference reference = create(trace);
        reference.Retrace();
        Assert.Equal(Budget, trace.Evaluations);
        return reference;
    }

    [Solver(Dimension = D, Agents = N), Ekrgsa] private sealed partial class EkrgsaSolver;
    [Solver(Dimension = D, Agents = N), Scaa] private sealed partial class ScaaSolver;
    [Solver(Dimension = D, Agents = N), Ptgsa] private sealed partial class PtgsaSolver;
    [Solver(Dimension = D, Agents = N), Ligsa] private sealed partial class LigsaSolver;
    [Solver(Dimension = D, Agents = N), HpsoGsa] private sealed partial class HpsoGsaSolver;

    [Solver(Dimension = D, Agents = N), Scaa, StabilityConstrainedAlpha(StabilityBound = false)]
    private sealed partial class ScaaNs;

    [Solver(Dimension = D, Agents = N), Ptgsa, ElementaryWeights(Parameter = "G0", From = 10, To = 40, Values = 4)]
    private sealed partial class TunedG0;

    [Solver(Dimension = D, Agents = N), HpsoGsa, ParticleSwarm(Dependent = false), GravityPhase(Stagnation = 0)]
    private sealed partial class HpsoGsa1;

    [Solver(Dimension = D, Agents = N), HpsoGsa, GravityPhase(Interval = 0)]
    private sealed partial class HpsoGsa4;

    [Solver(Dimension = D, Agents = N), HpsoGsa, ParticleSwarm(Dependent = false), Without(Slot.SecondPhase)]
    private sealed partial class Pso;
}
