namespace Gsa.Gen;

/// <summary>Makes the kernels plain loops over the coordinates, so that the benchmarks can show what unrolling buys.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class NotUnrolledAttribute : Attribute;
