using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>A component while its solver is being checked: the model, and what the checks need besides.</summary>
/// <param name="Model">What the emitter needs.</param>
/// <param name="Definition">Its attribute class.</param>
/// <param name="Parameters">Its parameters with their metadata, a tuner's target included.</param>
/// <param name="Origin">Where it was written.</param>
/// <param name="MinimumAgents">The fewest agents that it works with.</param>
internal sealed record DeclaredComponent(
    ComponentModel Model,
    INamedTypeSymbol Definition,
    IReadOnlyList<DeclaredParameter> Parameters,
    Origin Origin,
    int MinimumAgents);

/// <summary>Where a choice was made.</summary>
/// <param name="Location">The attribute; for one in a referenced bundle, the place that names the bundle.</param>
/// <param name="Layer">0 for the defaults, and one more for each bundle or class laid over them.</param>
internal sealed record Origin(Location Location, int Layer);
