namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>What a solver's attribute says about vectorising. It is also how the solver's name begins.</summary>
internal enum Setting
{
    Default,
    Scalar,
    VectorMath,
}
