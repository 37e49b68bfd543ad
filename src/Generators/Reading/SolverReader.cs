using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>A solver's model, or the errors that prevent one.</summary>
internal sealed record SolverReading(SolverModel? Model, EquatableArray<Diagnostic> Diagnostics);

/// <summary>The first stage: turns a class marked <c>[Solver]</c> into a model.</summary>
internal static class SolverReader
{
    public static SolverReading Read(INamedTypeSymbol host, AttributeData solver, Compilation compilation, CancellationToken token)
    {
        var findings = new Findings();
        if (!solver.IsWellFormed())
        {
            return new SolverReading(null, findings.Diagnostics);
        }

        HostModel hostModel = HostReader.Read(host, findings);
        ProblemModel? problem = ProblemReader.Read(host, solver, findings);
        token.ThrowIfCancellationRequested();
        Bundle bundle = new BundleReader(compilation, findings).Read(host, solver);
        CombinationChecks.DropUnused(bundle, findings);
        CombinationChecks.CheckCompatibility(bundle, findings);
        TuningModel? tuning = CombinationChecks.ResolveTuner(bundle, findings);
        AgentsModel agents = ReadAgents(solver, bundle, findings);

        var components = new EquatableArray<ComponentModel>(bundle.Components.Values.Select(component => component.Model));
        return new SolverReading(
            findings.IsBroken ? null : new SolverModel(hostModel, problem!, agents, components, tuning), findings.Diagnostics);
    }

    private static AgentsModel ReadAgents(AttributeData solver, Bundle bundle, Findings findings)
    {
        int? agents = solver.Named("Agents") as int? ?? (bundle.Components.ContainsKey(Slot.SwarmSize) ? null : bundle.DefaultAgents);
        DeclaredComponent neediest = bundle.Components.Values.OrderByDescending(component => component.MinimumAgents).First();
        string? fault =
            agents > Limits.Agents ? $"the limit is {Limits.Agents}; write Agents = {Limits.Agents} or fewer"
            : agents < neediest.MinimumAgents
                ? $"[{neediest.Model.Name}] needs {neediest.MinimumAgents}; write Agents = {neediest.MinimumAgents} or more"
            : null;
        if (fault is not null)
        {
            findings.Report(Descriptors.BadAgents, solver.WhereNamed("Agents")!, agents!, fault);
        }

        return new AgentsModel(agents, neediest.MinimumAgents);
    }
}
