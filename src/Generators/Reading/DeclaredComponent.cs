using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>A component while its solver is being checked: the model, and what the checks need besides.</summary>
/// <param name="Model">What the emitter needs.</param>
/// <param name="Location">Where it was written; for a referenced bundle's component, where the bundle was named.</param>
/// <param name="MinimumAgents">The fewest agents that it works with.</param>
internal sealed record DeclaredComponent(ComponentModel Model, Location Location, int MinimumAgents);
