using System.ComponentModel;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a value for each lane, of a type that a vector need not be able to hold.</summary>
/// <typeparam name="T">The type of one.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[InlineArray(Lanes.Widest)]
public struct PerLane<T>
{
    private T _first;
}
