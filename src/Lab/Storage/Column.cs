namespace Gsa.Gen.Lab.Storage;

/// <summary>A column's name in the lab's files, and what other tools call it.</summary>
internal sealed class Column(string name, params string[] synonyms)
{
    public static readonly Column Algorithm = new(
        "algorithm", "alg", "algo", "algorithm name", "method", "optimizer", "optimiser", "solver", "variant");

    public static readonly Column Problem = new(
        "problem", "problem name", "function", "function name", "function id", "test function", "func", "fun", "fn", "fid",
        "benchmark");

    public static readonly Column Dimension = new("dimension", "dimensions", "dim", "dims", "ndim", "d");

    public static readonly Column Run = new(
        "run", "run id", "run no", "run number", "trial", "rep", "repeat", "repetition", "replicate");

    public static readonly Column Seed = new("seed", "random seed");

    public static readonly Column Value = new(
        "value", "best value", "final value", "fitness", "best fitness", "final fitness", "best", "objective value",
        "cost", "best cost", "result", "score", "fval", "fbest", "best f", "f(x)");

    public static readonly Column Error = new("error", "err", "best error", "final error");
    public static readonly Column Maximize = new("maximize", "maximise");
    public static readonly Column Violation = new("violation", "constraint violation");
    public static readonly Column Evaluations = new("evaluations", "evals", "fes", "nfe", "nfev", "function evaluations");
    public static readonly Column Succeeded = new("succeeded", "success");
    public static readonly Column EvaluationsToTarget = new("evaluations_to_target", "evals to target", "fes to target");

    // A bare "time" is left out: it may be milliseconds, or the time of day.
    public static readonly Column Seconds = new("seconds", "secs", "time s", "time sec", "time seconds", "runtime s");
    public static readonly Column Checksum = new("checksum");
    public static readonly Column Best = new("best");
    public static readonly Column Alpha = new("alpha");
    public static readonly Column Gravity = new("gravity");
    public static readonly Column Coordinate = new("coordinate");

    private readonly string[] spellings = [Simplify(name), .. synonyms.Select(Simplify)];

    public string Name => name;

    public bool IsNamed(string heading) => Simplify(heading) == spellings[0];

    public bool IsMeantBy(string heading) => spellings.Contains(Simplify(heading));

    private static string Simplify(string heading) => string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
