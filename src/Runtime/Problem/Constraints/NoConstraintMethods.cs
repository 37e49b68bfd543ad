using System.Diagnostics;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Constraints;

/// <summary>For a class with no constraint methods, or one whose methods come as delegates.</summary>
internal sealed class NoConstraintMethods : IDeclaredConstraints<double>
{
    public static NoConstraintMethods Instance { get; } = new();

    public void Test(int precondition, ReadOnlySpan<double> x, Span<double> constraints) => throw new UnreachableException();

    public void Constrain(ReadOnlySpan<double> x, Span<double> constraints)
    {
    }
}
