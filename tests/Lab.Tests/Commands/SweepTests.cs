using Gsa.Gen.Lab.Algorithms;
using Gsa.Gen.Lab.Studies;

namespace Gsa.Gen.Tests;

public class SweepTests
{
    [Theory]
    [InlineData("ekrgsa", "EKRGSA, Alpha = 7", "Ekrgsa, ExponentialGravity(G0 = 1000, Alpha = 7)")]
    [InlineData("ligsa", "LIGSA, Alpha = 7", "Ligsa, ExponentialGravity(Alpha = 7)")]
    [InlineData(
        "gsa, ExponentialGravity(Alpha = 1, G0 = 5)",
        "ClassicGsa, ExponentialGravity(Alpha = 1, G0 = 5), Alpha = 7",
        "ClassicGsa, ExponentialGravity(Alpha = 7, G0 = 5)")]
    public void A_sweep_keeps_the_other_parameters_and_passes_over_other_algorithms(string text, string name, string attributes)
    {
        Contestant scaa = Contestants.Parse("SCAA");
        Assert.Equal(
            [new Contestant(name, attributes), scaa],
            Sweep.Parse("exponentialgravity.alpha=7").Apply([Contestants.Parse(text), scaa]));
    }

    [Fact]
    public void Two_sweeps_give_every_combination()
    {
        Contestant ligsa = Contestants.Parse("[Ligsa][LocalFinish]");
        IReadOnlyList<Contestant> swept = Sweep.Parse("Agents=10,20").Apply(Sweep.Parse("Ring.Share=0.25,0.5").Apply([ligsa]));
        Assert.Equal([10, 20, 10, 20], swept.Select(one => one.Agents));
        Assert.Equal("Ligsa, LocalFinish, Ring(Share = 0.5)", swept[2].Attributes);
    }

    [Theory]
    [InlineData("ar-gsa")]
    [InlineData("ArGsa, LocalFinish")]
    public void A_reconstruction_is_labelled_in_any_form(string text) =>
        Assert.EndsWith("Agents = 9 (reconstructed)", Sweep.Parse("Agents=9").Apply([Contestants.Parse(text)])[0].Name);
}
