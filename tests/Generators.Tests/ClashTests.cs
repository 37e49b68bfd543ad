using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>A generated member never takes a name from the user in silence, and leaves them every legal overload.</summary>
public class ClashTests
{
    private const string Solver = $"[{Two}] partial class S";
    private const string Async =
        "Func<ReadOnlyMemory<double>, System.Threading.CancellationToken, System.Threading.Tasks.Task<double>>";

    [Theory]
    [InlineData($"{Solver}(bool «IsFinished») {{ bool M() => IsFinished; }}")]
    [InlineData($"{Solver}(double «Step») {{ double M() => Step; }}")]
    [InlineData($"class B {{ public bool «IsFinished» => true; }} {Solver} : B;")]
    [InlineData($"class B {{ protected double «Step» = 1; }} class M : B; {Solver} : M;")]
    [InlineData($"class B<T> {{ public virtual void «Save»(T to) {{ }} }} {Solver} : B<System.IO.Stream>;")]
    [InlineData($"class B {{ public void «Start»() {{ }} }} {Solver} : B;")]
    [InlineData($"abstract class B {{ [Constraint] protected double «Tell»(ReadOnlySpan<double> x) => 0; }} {Solver} : B;")]
    [InlineData($"partial class O {{ const bool IsFinished = true; {Solver} {{ bool M() => «IsFinished»; }} }}")]
    [InlineData($"partial class O {{ static void Start() {{ }} {Solver} {{ void M() => «Start»(); }} }}")]
    [InlineData($"class B {{ protected const int Step = 1; }} partial class O : B {{ {Solver} {{ int M() => «Step»; }} }}")]
    [InlineData($"using static O; class O {{ public const int Best = 1; }} {Solver} {{ object M() => «Best»; }}")]
    [InlineData($"enum Step {{ Small }} {Solver} {{ object M() => «Step».Small; }}")]
    [InlineData($"class SolverPosition; {Solver} {{ object M() => new «SolverPosition»(); }}")]
    [InlineData($"{Solver} {{ void «Step»<U>(U objective) {{ }} }}")]
    [InlineData($"{Solver} {{ void «set_IsFinished»(bool value) {{ }} }}")]
    [InlineData($"{Solver} {{ int «StepAsync» => 0; }}")]
    [InlineData($"{Solver} {{ void «StepAsync»({Async} f) {{ }} }}")]
    [InlineData($"{Solver} : ISolver {{ Gsa.Gen.Kernels.Engine ISolver.«Engine» => null!; }}")]
    public Task A_name_that_would_be_taken_is_reported(string marked) => ReportAsync("GSA016", marked, "rename it");

    [Theory]
    [InlineData($"{Solver} {{ void Ask<T>() {{ }} void Step<T, U>(T t) {{ }} void Start<T>(SolveOptions o) {{ }} }}")]
    [InlineData($"{Solver} {{ void Save(ref System.IO.Stream s) {{ }} void Start(in SolveOptions o) {{ }} }}")]
    [InlineData($"{Solver} {{ void StepAsync(int n) {{ }} void Start() {{ }} }}")]
    [InlineData($"{Solver} {{ [Minimize] {Span} => 0; int StepAsync => 0; }}")]
    [InlineData($"class B {{ int Step => 0; public void Load(string path) {{ }} }} {Solver} : B;")]
    [InlineData($"partial class O {{ const int Step = 1; {Solver} {{ int M() => O.Step; }} }}")]
    [InlineData($"partial class O {{ static void Start(int n) {{ }} {Solver} {{ void M() => Start(); }} }}")]
    [InlineData($"class P {{ public int Step; }} {Solver} {{ object M(P p) => new P {{ Step = p is {{ Step: 1 }} ? 1 : 2 }}; }}")]
    [InlineData($"enum Step {{ Small }} {Solver} {{ int M(Step step, int Best) => Best; }}")]
    [InlineData($"class B {{ public int Step = 1; }} {Solver} {{ class N : B {{ int M() => Step; }} }}")]
    public Task A_name_that_keeps_its_meaning_is_not(string source) => NoReportAsync(source);
}
