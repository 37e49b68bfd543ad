using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>A pull of mass times offset, as by a spring. It has no length scale, and no preferred axes.</summary>
public readonly struct SpringRule : IForce
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Strength(in Pair pair) => pair.Mass;
}
