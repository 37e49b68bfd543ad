using Microsoft.CodeAnalysis;
using static Gsa.Gen.Tests.Vectorized;

namespace Gsa.Gen.Tests;

/// <summary>What Vectorize, VectorMath and the build's configuration decide, and how the user is told.</summary>
public class SwitchTests
{
    private static readonly string Polynomial =
        Solver($"{Span} {{ double s = 0; for (int i = 0; i < 50; i++) {{ s = (s * x[0]) + x[1]; }} return s * s; }}");

    private static readonly string Waves = Solver(
        $"{Span} {{ double s = Math.Exp(0.3); for (int i = 0; i < 50; i++) {{ s += Math.Sin(i * x[0]) * Math.Exp(x[1]); "
        + $"}} return s; }}");

    [Theory]
    [InlineData("", false, true, "It is vectorised, with the same results.")]
    [InlineData("VectorMath = true", false, true, "It is vectorised, with the same results.")]
    [InlineData("Vectorize = false", false, false, "since Vectorize is false")]
    [InlineData("", true, false, "This one calls the methods themselves")]
    [InlineData("Vectorize = true", true, false, "This one calls the methods themselves")]
    public void The_comment_on_Solve_says_what_happened(string switches, bool isDebug, bool isVectorized, string comment)
    {
        Generated generated = Generate(Polynomial, switches, isDebug);
        Assert.Empty(generated.Diagnostics);
        Assert.Contains(comment, TextOf(generated));
        Assert.Equal(isVectorized, TextOf(generated).Contains(".WithVectorization(", StringComparison.Ordinal));
    }

    [Fact]
    public void Where_calls_lane_by_lane_would_dominate_it_stays_scalar_and_suggests_VectorMath()
    {
        Generated generated = Generate(Waves, "");
        Assert.Equal(["GSA025", "GSA026"], generated.Diagnostics.Select(one => one.Id).Order());
        Assert.All(generated.Diagnostics, one => Assert.Equal(DiagnosticSeverity.Info, one.Severity));
        Assert.Contains("most of the time would go on 'Sin'", TextOf(generated));
        Assert.Equal("GSA025", Assert.Single(Generate(Waves, "VectorMath = false").Diagnostics).Id);
    }

    [Fact]
    public void Insisting_vectorises_what_does_not_pay() => Same(Waves);

    [Fact]
    public void VectorMath_gives_the_same_run_in_a_debug_build()
    {
        Generated debug = Generate(Waves, "VectorMath = true", isDebug: true);
        Assert.Empty(debug.Diagnostics);
        Assert.Contains("It is vectorised, with VectorMath.", TextOf(debug));
        Assert.Equal(Generate(Waves, "VectorMath = true").Run<string>(), debug.Run<string>());
    }

    [Fact]
    public void VectorMath_without_vectorising_is_pointed_out() =>
        Assert.Equal("GSA027", Assert.Single(Generate(Waves, "Vectorize = false, VectorMath = true").Diagnostics).Id);

    [Theory]
    [InlineData("Quickstart")]
    [InlineData("CurveFit")]
    [InlineData("PidTuning")]
    [InlineData("RobotArm")]
    [InlineData("Cantilever")]
    public void A_sample_is_vectorised_as_it_is(string sample)
    {
        var project = new UserProject(
            [.. Directory.GetFiles(Path.Combine(Repository.Root, "samples", sample), "*.cs").Select(File.ReadAllText)])
        {
            Usings = "global using System; global using System.Linq;",
        };
        Generated generated =
            (project with { Options = project.Options.WithOutputKind(OutputKind.ConsoleApplication) }).Generate();
        Assert.Contains(".WithVectorization(", TextOf(generated));
        generated.Emit();
    }
}
