using System.ComponentModel;
using System.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: lets a delegate with constraint outputs take the same path as a struct.</summary>
/// <typeparam name="TNumber">What it returns.</typeparam>
/// <param name="objective">The function to call.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ConstrainedDelegateObjective<TNumber>(Func<ReadOnlySpan<double>, Span<double>, TNumber> objective)
    : IObjective.IConstrained
    where TNumber : INumber<TNumber>
{
    private readonly Func<ReadOnlySpan<double>, Span<double>, TNumber> _objective =
        objective ?? throw new ArgumentNullException(nameof(objective));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => double.CreateChecked(_objective(x, constraints));
}
