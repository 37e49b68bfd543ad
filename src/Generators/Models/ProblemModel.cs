using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>What is to be solved.</summary>
/// <param name="Dimension">The number of coordinates.</param>
/// <param name="Variables">One per named parameter, or else a single one that holds for every coordinate.</param>
/// <param name="Objective">Null when the objective arrives at run time.</param>
/// <param name="Constraints">The methods and outputs marked <c>[Constraint]</c>, in the order of their values.</param>
internal sealed record ProblemModel(
    int Dimension,
    EquatableArray<VariableModel> Variables,
    ObjectiveModel? Objective,
    EquatableArray<ConstraintModel> Constraints)
{
    public bool IsNamed => Objective?.Method.Form == MethodForm.Named;
}

/// <summary>A coordinate, or a group of them.</summary>
/// <param name="Property">The position's property for it; null unless it is a named parameter.</param>
/// <param name="Kind">What it holds.</param>
/// <param name="TypeName">The type of one value in the user's code.</param>
/// <param name="Bounds">Null when they arrive at run time.</param>
/// <param name="Choices">An enum's members, one for each distinct value, in rising order.</param>
internal sealed record VariableModel(
    string? Property, VariableKind Kind, string TypeName, BoundsModel? Bounds, EquatableArray<string> Choices)
{
    /// <summary>The accessibility of its property, which an enum that is not public limits.</summary>
    public string Access { get; init; } = "public";

    /// <summary>Its first coordinate.</summary>
    public int First { get; init; }

    /// <summary>The number of coordinates in a group; null for anything else.</summary>
    public int? Count { get; init; }
}

internal sealed record BoundsModel(double Lower, double Upper, bool Log = false, double? Step = null);

internal sealed record ObjectiveModel(MethodModel Method, bool Maximize);

/// <param name="Name">Its method's or parameter's name.</param>
/// <param name="Values">Where its values go.</param>
/// <param name="Tolerance">Null for an inequality.</param>
/// <param name="IsPrecondition">Whether it is tested first.</param>
/// <param name="Method">Null for an output of the objective.</param>
internal sealed record ConstraintModel(
    string Name, ValuesModel Values, double? Tolerance, bool IsPrecondition, MethodModel? Method = null);

/// <summary>A place in a point's row of constraint values.</summary>
/// <param name="First">The index of the first.</param>
/// <param name="Count">The length of the span that they are written to; null for a single number.</param>
internal sealed record ValuesModel(int First, int? Count);

/// <param name="Name">The method's name.</param>
/// <param name="IsStatic">Whether it is called on the type.</param>
/// <param name="Form">How it takes a point.</param>
/// <param name="Arguments">What is passed for each parameter.</param>
/// <param name="Owner">The base class to call it through, or null to call it through the solver.</param>
internal sealed record MethodModel(
    string Name, bool IsStatic, MethodForm Form, EquatableArray<ArgumentModel> Arguments, string? Owner);

/// <summary>What is passed for one parameter of the user's.</summary>
internal abstract record ArgumentModel
{
    /// <summary>Whether the parameter is declared <c>in</c>.</summary>
    public bool IsIn { get; init; }
}

/// <summary>The whole point, in the span or the lane form.</summary>
internal sealed record PointArgument : ArgumentModel;

/// <summary>A named parameter, by its place in <see cref="ProblemModel.Variables"/>.</summary>
internal sealed record VariableArgument(int Variable) : ArgumentModel;

/// <summary>Where the method writes constraint values: an <c>out</c> number, or a span.</summary>
internal sealed record OutputArgument(ValuesModel Values) : ArgumentModel;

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
