using System.ComponentModel;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: lets a delegate take the same path as a struct objective.</summary>
/// <param name="objective">The function to call.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DelegateObjective(Func<ReadOnlySpan<double>, double> objective) : IObjective
{
    private readonly Func<ReadOnlySpan<double>, double> _objective =
        objective ?? throw new ArgumentNullException(nameof(objective));

    /// <inheritdoc/>
    public double Evaluate(ReadOnlySpan<double> x) => _objective(x);
}
