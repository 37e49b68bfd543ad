using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>A component in its slot.</summary>
/// <param name="Slot">The slot.</param>
/// <param name="Name">The attribute's name, as users write it.</param>
/// <param name="RuleType">The full name of the struct that holds the logic.</param>
/// <param name="Parameters">Every parameter, with defaults filled in.</param>
internal sealed record ComponentModel(Slot Slot, string Name, string RuleType, EquatableArray<ParameterModel> Parameters)
{
    /// <summary>The attribute as it would be written with every parameter set.</summary>
    public override string ToString() => Parameters.Count == 0 ? Name : $"{Name}({string.Join(", ", Parameters)})";
}

internal sealed record ParameterModel(string Name, object Value)
{
    public override string ToString() => $"{CSharpText.Identifier(Name)} = {CSharpText.Literal(Value)}";
}
