using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>What is to be solved.</summary>
/// <param name="Dimension">The number of coordinates.</param>
/// <param name="Variables">One per coordinate, or a single one that holds for them all.</param>
/// <param name="Objective">Null when the objective arrives at run time.</param>
internal sealed record ProblemModel(int Dimension, EquatableArray<VariableModel> Variables, ObjectiveModel? Objective);

internal sealed record VariableModel(BoundsModel? Bounds);

internal sealed record BoundsModel(double Lower, double Upper);

internal sealed record ObjectiveModel(MethodModel Method, ObjectiveForm Form, bool Maximize);

internal sealed record MethodModel(string Name, bool IsStatic);

internal enum ObjectiveForm
{
    Span,
    Lanes,
}
