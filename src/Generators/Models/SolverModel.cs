using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>Everything that decides a solver's source. It holds no symbols, so equal models mean equal output.</summary>
internal sealed record SolverModel(
    HostModel Host, ProblemModel Problem, int Agents, EquatableArray<ComponentModel> Components, TuningModel? Tuning);

/// <summary>The parameter that the tuner drives.</summary>
internal sealed record TuningModel(Slot Slot, string Parameter);
