namespace Gsa.Gen;

/// <summary>An objective passed at run time as a struct, which the JIT can inline where it cannot inline a delegate.</summary>
public interface IObjective
{
    /// <summary>The value at a point. The span is only valid during the call.</summary>
    double Evaluate(ReadOnlySpan<double> x);
}
