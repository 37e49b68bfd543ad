namespace Gsa.Gen;

/// <summary>A constraint passed in <see cref="SolveOptions.Constraints"/>.</summary>
public sealed class RuntimeConstraint
{
    private RuntimeConstraint(Func<ReadOnlySpan<double>, double> function, double? tolerance)
    {
        ArgumentNullException.ThrowIfNull(function);
        Definition = new Kernels.DeclaredConstraint { OfPoint = function, Tolerance = tolerance };
    }

    internal Kernels.DeclaredConstraint Definition { get; }

    /// <summary>A constraint that holds where the function returns 0 or less.</summary>
    public static RuntimeConstraint AtMostZero(Func<ReadOnlySpan<double>, double> function) => new(function, null);

    /// <summary>A constraint that holds where the function is within a tolerance of 0.</summary>
    public static RuntimeConstraint EqualToZero(Func<ReadOnlySpan<double>, double> function, double tolerance = 1e-4) =>
        tolerance >= 0 && double.IsFinite(tolerance)
            ? new(function, tolerance)
            : throw new ArgumentOutOfRangeException(nameof(tolerance), tolerance, "A tolerance must be finite and not negative.");
}
