namespace Gsa.Gen;

/// <summary>The number of agents that a variant uses when <see cref="SolverAttribute.Agents"/> is absent.</summary>
/// <param name="count">The number of agents.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DefaultAgentsAttribute(int count) : Attribute
{
    /// <summary>The number of agents.</summary>
    public int Count { get; } = count;
}
