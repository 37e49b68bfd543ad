using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Gsa.Gen.Generators.Vectorizing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Gsa.Gen.Generators.Reading;

/// <summary>A solver's model, or the errors that prevent one.</summary>
internal sealed record SolverReading(SolverModel? Model, EquatableArray<Diagnostic> Diagnostics);

/// <summary>The first stage: turns a class marked <c>[Solver]</c> into a model.</summary>
internal static class SolverReader
{
    // The compiler that this is built against has no name for it yet.
    private const LanguageVersion CSharp13 = (LanguageVersion)1300;

    public static SolverReading Read(
        INamedTypeSymbol host, AttributeData solver, Compilation compilation, CancellationToken token)
    {
        var findings = new Findings(host.Locations[0], compilation);

        // The compiler reports [Solver] on a struct, or written twice, and one class must get only one file.
        if (!solver.IsWellFormed() || host is not { TypeKind: TypeKind.Class, Name.Length: > 0 }
            || host.FindAttribute("Solver")?.Where() != solver.Where())
        {
            return new SolverReading(null, findings.Diagnostics);
        }

        // Every member that was generated into such a base would otherwise be reported as a clash.
        if (LibraryBases.RefuseSolver(host, findings))
        {
            return new SolverReading(null, findings.Diagnostics);
        }

        if (((CSharpCompilation)compilation).LanguageVersion is < CSharp13 and var version)
        {
            findings.Report(Descriptors.OldLanguage, solver.Where(), version.ToDisplayString());
        }

        HostModel hostModel = HostReader.Read(host, findings) with { OwnOutputOverloads = OutputOverloads.Of(host, compilation) };
        var calls = new CallReader(host, compilation, findings);
        ProblemModel? problem = ProblemReader.Read(host, solver, calls, compilation, findings);
        var generated = new GeneratedMembers(hasObjective: problem is not { Objective: null });
        ClashChecks.Check(host, generated, compilation, findings);
        ShadowChecks.Check(host, generated, compilation, findings);
        token.ThrowIfCancellationRequested();
        Bundle bundle = new BundleReader(compilation, findings).Read(host, solver);
        CombinationChecks.DropUnused(bundle, findings);
        CombinationChecks.CheckCompatibility(bundle, findings);
        TuningModel? tuning = CombinationChecks.ResolveTuner(bundle, findings);
        AgentsModel agents = ReadAgents(solver, bundle, findings);

        if (findings.IsBroken)
        {
            return new SolverReading(null, findings.Diagnostics);
        }

        var components = new EquatableArray<ComponentModel>(bundle.Components.Values.Select(component => component.Model));
        string identity = SolverIdentity.Of(problem!, bundle, solver.Named("Agents") as int?);
        bool isUnrolled = host.FindAttribute("NotUnrolled") is null;
        VectorModel? vectors = new Vectorizer(host, solver, compilation, findings, token).Read(problem!, calls.SymbolOf);
        return new SolverReading(
            new SolverModel(hostModel, problem!, agents, components, tuning, identity, isUnrolled, vectors),
            findings.Diagnostics);
    }

    private static AgentsModel ReadAgents(AttributeData solver, Bundle bundle, Findings findings)
    {
        int? agents =
            solver.Named("Agents") as int? ?? (bundle.Components.ContainsKey(Slot.SwarmSize) ? null : bundle.DefaultAgents);
        DeclaredComponent neediest = bundle.Components.Values.OrderByDescending(component => component.MinimumAgents).First();
        string? fault =
            agents > Limits.Agents ? $"the limit is {Limits.Agents}; write Agents = {Limits.Agents} or fewer"
            : agents < neediest.MinimumAgents
                ? $"[{neediest.Model.Name}] needs {neediest.MinimumAgents}; write Agents = {neediest.MinimumAgents} or more"
            : null;
        if (fault is not null)
        {
            string nearest = CSharpText.Literal(agents > Limits.Agents ? Limits.Agents : neediest.MinimumAgents);
            Fix? fix = solver.Named("Agents") is null ? null : new Fix(FixKind.ReplaceExpression, nearest);
            findings.Report(Descriptors.BadAgents, solver.WhereNamed("Agents"), fix, agents!, fault);
        }

        return new AgentsModel(agents, neediest.MinimumAgents);
    }
}
