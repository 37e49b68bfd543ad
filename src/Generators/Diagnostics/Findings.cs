using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Diagnostics;

/// <summary>The errors met while reading one solver.</summary>
internal sealed class Findings
{
    private readonly List<Diagnostic> _diagnostics = [];

    public EquatableArray<Diagnostic> Diagnostics => new(_diagnostics);

    /// <summary>Whether no solver can be generated.</summary>
    public bool IsBroken { get; private set; }

    public void Report(DiagnosticDescriptor descriptor, Location location, params object[] arguments)
    {
        IsBroken = true;
        object[] texts = [.. arguments.Select(argument => argument as string ?? CSharpText.Literal(argument))];
        _diagnostics.Add(Diagnostic.Create(descriptor, location, texts));
    }

    /// <summary>Notes half-typed code, which the compiler has already reported in its own words.</summary>
    public void DeferToCompiler() => IsBroken = true;
}
