namespace Gsa.Gen;

/// <summary>
/// Marks a constraint, which holds where the method returns 0 or less. It has the objective's form; named parameters
/// match the objective's by name, and any may be left out. Feasible points beat infeasible ones, and among those the
/// smaller total violation wins.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ConstraintAttribute : Attribute
{
    /// <summary>Whether the method must instead be 0, within <see cref="Tolerance"/>.</summary>
    public bool Equality { get; set; }

    /// <summary>How far from 0 an equality may be. The default is 1e-4.</summary>
    public double Tolerance { get; set; } = 1e-4;
}
