using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Models;

/// <summary>Everything that decides a solver's source. It holds no symbols, so equal models mean equal output.</summary>
internal sealed record SolverModel(
    HostModel Host,
    ProblemModel Problem,
    AgentsModel Agents,
    EquatableArray<ComponentModel> Components,
    TuningModel? Tuning,
    string Identity,
    bool IsUnrolled,
    VectorModel? Vectors);

/// <summary>The parameter that the tuner drives.</summary>
internal sealed record TuningModel(Slot Slot, string Parameter);

/// <param name="Count">Null when the SwarmSize slot chooses.</param>
/// <param name="Minimum">The fewest that every component can work with.</param>
internal sealed record AgentsModel(int? Count, int Minimum);
