namespace Gsa.Gen;

/// <summary>Has a solver generated into this partial class.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SolverAttribute : Attribute
{
    /// <summary>The number of coordinates, from 1 to 4,096. Leave it out if the objective has named parameters.</summary>
    public int Dimension { get; set; }

    /// <summary>The number of agents, at most 10,000. When absent, the variant's own choice.</summary>
    public int Agents { get; set; }
}
