using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Gsa.Gen.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gsa.Gen.Tests;

/// <summary>A user's project, compiled in this process with the generator and with every warning on.</summary>
internal sealed record UserProject(params string[] Sources)
{
    private static readonly MetadataReference[] Framework =
    [
        .. Directory.GetFiles(RuntimeEnvironment.GetRuntimeDirectory(), "System*.dll")
            .Where(path => !path.EndsWith(".Native.dll", StringComparison.Ordinal))
            .Concat([typeof(SolverAttribute).Assembly.Location, typeof(SolveOptions).Assembly.Location])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public string Usings { get; init; } =
        "global using System; global using System.Numerics; global using Gsa.Gen; global using Gsa.Gen.Components;";

    public string AssemblyName { get; init; } = "User";

    public CSharpParseOptions ParseOptions { get; init; } = new(LanguageVersion.CSharp14);

    public CSharpCompilationOptions Options { get; init; } =
        new(OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            warningLevel: 9999,
            nullableContextOptions: NullableContextOptions.Enable);

    public MetadataReference[] References { get; init; } = [];

    public CSharpCompilation Compilation() => CSharpCompilation.Create(
        AssemblyName,
        Sources.Append(Usings).Select((source, index) => CSharpSyntaxTree.ParseText(source, ParseOptions, $"File{index}.cs")),
        [.. Framework, .. References],
        Options);

    public GeneratorDriver Driver() => CSharpGeneratorDriver.Create(
        [new SolverGenerator().AsSourceGenerator()],
        parseOptions: ParseOptions,
        driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));

    public Generated Generate()
    {
        GeneratorDriver driver = Driver()
            .RunGeneratorsAndUpdateCompilation(Compilation(), out Compilation output, out ImmutableArray<Diagnostic> diagnostics);
        Assert.True(
            driver.GetRunResult().Results[0].Exception is null, $"{driver.GetRunResult().Results[0].Exception}\n{Sources[0]}");
        return new Generated(driver, output, diagnostics);
    }
}

/// <summary>A project after the generator has run.</summary>
internal sealed record Generated(GeneratorDriver Driver, Compilation Compilation, ImmutableArray<Diagnostic> Diagnostics)
{
    public ImmutableArray<GeneratedSourceResult> Files => Driver.GetRunResult().Results[0].GeneratedSources;

    /// <summary>What the generator and the analyzers report. An analyzer's crash shows here too.</summary>
    /// <remarks>The notes that a solver stays scalar are left out, since most tests' objectives are too small to gain.</remarks>
    public async Task<Diagnostic[]> OursAsync()
    {
        ImmutableArray<DiagnosticAnalyzer> analyzers =
        [
            .. typeof(SolverGenerator).Assembly.GetExportedTypes()
                .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute)))
                .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
        ];
        return [.. Diagnostics.Where(one => one.Id is not ("GSA023" or "GSA025")), .. await Compilation.WithAnalyzers(analyzers)
            .GetAnalyzerDiagnosticsAsync()];
    }

    /// <summary>Fails on any error or warning.</summary>
    public byte[] Emit()
    {
        using var image = new MemoryStream();
        Diagnostic[] complaints =
            [.. Diagnostics.Concat(Compilation.Emit(image).Diagnostics).Where(d => d.Severity >= DiagnosticSeverity.Warning)];
        Assert.True(complaints.Length == 0, string.Join("\n", complaints.AsEnumerable()));
        return image.ToArray();
    }

    /// <summary>Loads the project, beside any libraries that it references.</summary>
    public Assembly Load(params byte[][] libraries)
    {
        var context = new AssemblyLoadContext(name: null, isCollectible: true);
        return libraries.Append(Emit()).Select(image => context.LoadFromStream(new MemoryStream(image))).ToList()[^1];
    }

    /// <summary>Calls the project's <c>Entry.Run()</c>.</summary>
    public T Run<T>(params byte[][] libraries) =>
        (T)Load(libraries).GetType("Entry")!.GetMethod("Run")!.Invoke(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
}
