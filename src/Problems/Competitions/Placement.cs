namespace Gsa.Gen.Problems;

/// <summary>Where a component sits: its shift, its matrix by rows if rotated, and its 0-based permutation if hybrid.</summary>
internal sealed record Placement(double[] Shift, double[][]? Matrix, int[]? Permutation);
