using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Diagnostics;

/// <summary>The errors and advice met while reading one solver.</summary>
/// <param name="fallback">Where to report what lies in a referenced assembly or project.</param>
/// <param name="compilation">The solver's project. A diagnostic outside it would fail the whole generator.</param>
internal sealed class Findings(Location fallback, Compilation compilation)
{
    private readonly List<Diagnostic> _diagnostics = [];

    public EquatableArray<Diagnostic> Diagnostics => new(_diagnostics);

    /// <summary>Whether no solver can be generated.</summary>
    public bool IsBroken { get; private set; }

    public static Diagnostic Create(DiagnosticDescriptor descriptor, Location location, Fix? fix, params object[] arguments) =>
        Diagnostic.Create(
            descriptor,
            location,
            fix?.Properties,
            [.. arguments.Select(argument => argument as string ?? CSharpText.Literal(argument))]);

    public void Report(DiagnosticDescriptor descriptor, Location? location, params object[] arguments) =>
        Report(descriptor, location, fix: null, arguments);

    public void Report(DiagnosticDescriptor descriptor, Location? location, Fix? fix, params object[] arguments)
    {
        IsBroken = true;
        Note(descriptor, location, fix, arguments);
    }

    /// <summary>Reports something that does not stop the solver from being generated.</summary>
    public void Note(DiagnosticDescriptor descriptor, Location? location, Fix? fix, params object[] arguments) =>
        _diagnostics.Add(location?.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)
            ? Create(descriptor, location, fix, arguments)
            : Create(descriptor, fallback, null, arguments));

    /// <summary>Notes half-typed code, which the compiler has already reported in its own words.</summary>
    public void DeferToCompiler() => IsBroken = true;
}
