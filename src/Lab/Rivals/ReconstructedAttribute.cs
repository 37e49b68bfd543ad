namespace Gsa.Gen.Rivals;

/// <summary>
/// Marks a variant, or a component of its own, whose rule is partly guessed. Its results must be labelled "reconstructed",
/// since it may differ from the published algorithm.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ReconstructedAttribute : Attribute;
