using System.ComponentModel;
using System.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a declared objective in the lane form.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ILaneObjective
{
    /// <summary>The value of the point in each lane.</summary>
    Vector<double> Evaluate(ReadOnlySpan<Vector<double>> x);
}
