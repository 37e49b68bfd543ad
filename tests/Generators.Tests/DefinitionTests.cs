using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>Nothing that a user writes in a variant or a component of their own is ignored, or breaks generated code.</summary>
public class DefinitionTests
{
    private const string Weigh = "public void Weigh(Swarm s, Span<double> m) { }";
    private const string Own = "[Rule(Slot.Mass, typeof(R))] class C : ComponentAttribute";
    private const string Plain = $"struct R : IMass {{ {Weigh} }}";
    private const string WithP = $"{Own} {{ [Parameter(1.0, Tunable = true)] public double P {{ get; set; }} }}";

    [Theory]
    [InlineData("[Ligsa] class B : VariantAttribute; class V : B;", "[Ligsa] class V : VariantAttribute;")]
    [InlineData(
        "[Ring, SpeedLimit, DefaultAgents(9)] class A : VariantAttribute; class B : A; [ExponentialKbest] class V : B;",
        "[ExponentialKbest, SpeedLimit, DefaultAgents(9)] class V : VariantAttribute;")]
    [InlineData(
        "class B : VariantAttribute; [Scaa] class A : B; [A] class V : B;", "[Scaa] class V : VariantAttribute;")]
    public void A_derived_variant_inherits_the_bundle(string derived, string flat)
    {
        static string Output(string variant) =>
            new UserProject(variant, $"[{Two}, V] partial class S;").Generate().Files.Single().SourceText.ToString();

        Assert.Equal(Output(flat), Output(derived));
    }

    [Fact]
    public Task A_variant_cannot_both_inherit_a_bundle_and_carry_one() => ReportAsync(
        "GSA009", $"[Ring] class B : VariantAttribute; [«Scaa»] class V : B; [{Two}, V] partial class S;", "keep one variant");

    [Theory]
    [InlineData($"{Plain} {Own} {{ public double P; }}", "Scaa, «C(P = 2)»", "field P")]
    [InlineData($"{Plain} {Own} {{ public double P = 2; }}", "Scaa, «C»", "field P")]
    [InlineData($"{Plain} {Own} {{ public int[]? P {{ get; set; }} }}", "Scaa, «C(P = [2])»", "needs a [Parameter]")]
    [InlineData("class V : VariantAttribute { public double P { get; set; } }", "«V(P = 2)»", "P does not reach")]
    [InlineData("class B : VariantAttribute { public double P = 1; } class V : B;", "«V(P = 2)»", "P does not reach")]
    [InlineData("class V(double p) : VariantAttribute { public double P => p; }", "«V(2)»", "constructor arguments")]
    public Task A_value_that_reaches_no_rule_is_reported(string definition, string use, string advice) =>
        ReportAsync("GSA012", $"{definition} [{Two}, {use}] partial class S;", advice);

    [Theory]
    [InlineData("override")]
    [InlineData("new")]
    public void A_parameter_that_is_declared_again_has_its_new_default(string modifier)
    {
        Generated generated = new UserProject($$"""
            struct R : IMass { public double P { get; set; } {{Weigh}} }
            class B : ComponentAttribute { [Parameter(1.0)] public virtual double P { get; set; } }
            [Rule(Slot.Mass, typeof(R))] class C : B { [Parameter(2.0)] public {{modifier}} double P { get; set; } }
            [{{Two}}, ClassicGsa, C] partial class S;
            """).Generate();
        Assert.Contains("new() { P = 2 };", generated.Files.Single().SourceText.ToString());
        generated.Emit();
    }

    [Theory]
    [InlineData($"{Own}; struct R : IMass {{ void IMass.Weigh(Swarm s, Span<double> m) {{ }} }}", "IMass.Weigh")]
    [InlineData($"{Own}; struct R : IMass, IResettable {{ {Weigh} void IResettable.Reset(Swarm s) {{ }} }}", "IResettable.Reset")]
    [InlineData($"{Own}; interface I : IMass {{ void IMass.Weigh(Swarm s, Span<double> m) {{ }} }} struct R : I;", "IMass.Weigh")]
    [InlineData($"{Own}; struct R : IMass {{ {Weigh} void IMass.Weigh(Swarm s, Span<double> m) {{ }} }}", "IMass.Weigh")]
    [InlineData($"{Own}; struct R : IMass {{ {Weigh} public void Weigh(in Swarm s, Span<double> m) {{ }} }}", "overload")]
    [InlineData($"{Own}; struct R : IMass {{ [Obsolete(\"\", true)] {Weigh} }}", "obsolete")]
    [InlineData($"{Own}; struct R : IMass {{ [Obsolete(\"\", true)] public R() {{ }} {Weigh} }}", "obsolete")]
    [InlineData($"{Own}; struct R : IMass {{ public required int N {{ get; set; }} {Weigh} }}", "required member N")]
    [InlineData($"{Own}; struct R : IMass {{ public required int N; {Weigh} }}", "required member N")]
    [InlineData($"{WithP} struct R : IMass {{ public double P {{ private get; set; }} {Weigh} }}", "{ get; set; }")]
    [InlineData($"{WithP} struct R : IMass {{ public double P {{ set {{ }} }} {Weigh} }}", "{ get; set; }")]
    [InlineData($"{WithP} struct R : IMass {{ [Obsolete(\"\", true)] public double P {{ get; set; }} {Weigh} }}", "obsolete")]
    [InlineData(
        $"file class T; struct R<U> : IMass {{ {Weigh} }} [Rule(Slot.Mass, typeof(R<T>))] class C : ComponentAttribute;",
        "not visible")]
    [InlineData(
        """
        struct R : IRepellingForce
        {
            public Vector<double> Strength(in Pair p) => p.Mass;
            public double Radius(Swarm s, int d) => 1;
        }
        [Rule(Slot.Force, typeof(R), Traits = RuleTraits.Elastic)] class C : ComponentAttribute;
        """,
        "has no radius")]
    [InlineData(
        """
        struct R : IMotion, IOperator
        {
            public Vector<double> Velocity(in Coordinate c, ref LaneRandom r) => default;
            public int Propose(Swarm s) => 1;
            public void Absorb(Swarm s, int count) { }
        }
        [Rule(Slot.Motion, typeof(R))] class C : ComponentAttribute;
        """,
        "remove one")]
    public Task A_rule_that_generated_code_cannot_use_is_reported(string definition, string advice) =>
        ReportAsync("GSA012", $"{definition} [{Two}, Ptgsa, «C»] partial class S;", advice);

    [Theory]
    [InlineData($"{WithP} struct R : IMass {{ public required double P {{ get; set; }} {Weigh} }}")]
    [InlineData(
        $"{Own}; struct R : IMass {{ [System.Diagnostics.CodeAnalysis.SetsRequiredMembers] public R() => N = 1; "
        + $"public required int N {{ get; set; }} {Weigh} }}")]
    [InlineData(
        $"{Own} {{ public const int N = 1; }} struct R : IMass, IDisposable {{ void IDisposable.Dispose() {{ }} {Weigh} }}")]
    public Task A_rule_that_it_can_use_is_not(string definition) =>
        NoReportAsync($"{definition} [{Two}, Ptgsa, C] partial class S;");
}
