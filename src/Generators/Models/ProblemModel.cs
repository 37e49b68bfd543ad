using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>What is to be solved.</summary>
/// <param name="Dimension">The number of coordinates.</param>
/// <param name="Variables">One per named parameter, or else a single one that holds for every coordinate.</param>
/// <param name="Objective">Null when the objective arrives at run time.</param>
/// <param name="Constraints">The methods marked <c>[Constraint]</c>.</param>
internal sealed record ProblemModel(
    int Dimension,
    EquatableArray<VariableModel> Variables,
    ObjectiveModel? Objective,
    EquatableArray<ConstraintModel> Constraints)
{
    public bool IsNamed => Objective?.Method.Form == MethodForm.Named;
}

/// <summary>A coordinate.</summary>
/// <param name="Property">The position's property for it; null unless it is a named parameter.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="TypeName">Its type in the user's code.</param>
/// <param name="Bounds">Null when they arrive at run time.</param>
/// <param name="Choices">An enum's members, one for each distinct value, in rising order.</param>
internal sealed record VariableModel(
    string? Property, VariableKind Kind, string TypeName, BoundsModel? Bounds, EquatableArray<string> Choices)
{
    /// <summary>The accessibility of its property, which an enum that is not public limits.</summary>
    public string Access { get; init; } = "public";
}

internal sealed record BoundsModel(double Lower, double Upper, bool Log = false);

internal sealed record ObjectiveModel(MethodModel Method, bool Maximize);

/// <param name="Method">The method.</param>
/// <param name="Tolerance">Null for an inequality.</param>
internal sealed record ConstraintModel(MethodModel Method, double? Tolerance);

/// <param name="Name">The method's name.</param>
/// <param name="IsStatic">Whether it is called on the type.</param>
/// <param name="Form">How it takes a point.</param>
/// <param name="Coordinates">For the named form, the coordinate that each parameter takes.</param>
/// <param name="TakesIn">Whether each parameter is declared <c>in</c>.</param>
/// <param name="Owner">The base class to call it through, or null to call it through the solver.</param>
internal sealed record MethodModel(
    string Name, bool IsStatic, MethodForm Form, EquatableArray<int> Coordinates, EquatableArray<bool> TakesIn, string? Owner);

internal enum MethodForm
{
    Span,
    Lanes,
    Named,
}

internal enum VariableKind
{
    Real,
    Integer,
    Boolean,
    Enum,
}
