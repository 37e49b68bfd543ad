using System.ComponentModel;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a declared objective with its constraints, as direct calls that the JIT can inline.</summary>
/// <typeparam name="TNumber"><c>double</c>, or a vector with one point in each lane.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IDeclaredProblem<TNumber> : IDeclaredConstraints<TNumber>
{
    /// <summary>Calls the objective, where the preconditions hold. Its outputs go to their places in the row.</summary>
    TNumber Evaluate(ReadOnlySpan<TNumber> x, Span<TNumber> constraints);
}
