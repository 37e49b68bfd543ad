using System.Collections.Immutable;

namespace Gsa.Gen.Generators.Diagnostics;

/// <summary>What a code fix is to do at a diagnostic's location.</summary>
internal enum FixKind
{
    AddPartial,
    RemoveModifier,
    RemoveAttribute,
    AddArgument,
    RemoveArgument,
    SwapArguments,
    ReplaceExpression,
    RenameParameter,

    /// <summary>Puts an attribute on the class, in place of any with the same name.</summary>
    SetAttribute,
}

/// <summary>A fix, as it travels in a diagnostic's properties to the code-fix assembly, which shares this file.</summary>
internal sealed record Fix(FixKind Kind, string Text = "")
{
    public ImmutableDictionary<string, string?> Properties =>
        ImmutableDictionary<string, string?>.Empty.Add(nameof(Kind), Kind.ToString()).Add(nameof(Text), Text);

    public static Fix? From(ImmutableDictionary<string, string?> properties) =>
        properties.TryGetValue(nameof(Kind), out string? name) && Enum.TryParse(name, out FixKind kind)
            ? new Fix(kind, properties[nameof(Text)]!)
            : null;
}
