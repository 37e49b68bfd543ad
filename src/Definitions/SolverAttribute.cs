namespace Gsa.Gen;

/// <summary>Has a solver generated into this partial class.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SolverAttribute : Attribute
{
    /// <summary>The number of coordinates, from 1 to 4,096. Leave it out if the objective has named parameters.</summary>
    public int Dimension { get; set; }

    /// <summary>The number of agents, at most 10,000. When absent, the variant's own choice.</summary>
    public int Agents { get; set; }

    /// <summary>
    /// When absent, the objective and constraints are evaluated for several points at once where that is possible and pays,
    /// with the same results. With <c>true</c> it is an error if they cannot be, and with <c>false</c> they never are.
    /// </summary>
    public bool Vectorize { get; set; }

    /// <summary>
    /// Lets vectorised code use vector forms of exp, log, pow and the trigonometric and hyperbolic functions. They are much
    /// faster, and have the same bits on every system, but may differ from those of <see cref="Math"/> in the last places.
    /// </summary>
    public bool VectorMath { get; set; }
}
