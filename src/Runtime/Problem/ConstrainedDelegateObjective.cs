using System.ComponentModel;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: lets a delegate with constraint outputs take the same path as a struct.</summary>
/// <param name="objective">The function to call.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ConstrainedDelegateObjective(Func<ReadOnlySpan<double>, Span<double>, double> objective)
    : IObjective.IConstrained
{
    private readonly Func<ReadOnlySpan<double>, Span<double>, double> _objective =
        objective ?? throw new ArgumentNullException(nameof(objective));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => _objective(x, constraints);
}
