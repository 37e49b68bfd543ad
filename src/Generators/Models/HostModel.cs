using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>The user's class, with what it takes to reopen it.</summary>
/// <param name="Namespace">Null for the global namespace.</param>
/// <param name="Declarations">The enclosing types and then the class, such as <c>partial record Outer&lt;T&gt;</c>.</param>
/// <param name="Name">The class's bare name.</param>
/// <param name="FullName">How generated code refers to the class.</param>
/// <param name="FileName">A name for the generated file that no other solver has.</param>
internal sealed record HostModel(
    string? Namespace, EquatableArray<string> Declarations, string Name, string FullName, string FileName)
{
    /// <summary>The names of methods that get no overload for constraint outputs, since the class has one of its own.</summary>
    public EquatableArray<string> OwnOutputOverloads { get; init; } = new([]);
}
