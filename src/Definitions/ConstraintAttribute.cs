namespace Gsa.Gen;

/// <summary>
/// Marks a constraint, which holds where the method returns 0 or less. It has the objective's form; named parameters
/// match the objective's by name, and any may be left out. Feasible points beat infeasible ones, and among those the
/// smaller total violation wins.
/// </summary>
/// <remarks>
/// On a parameter of the objective it marks an output: an <c>out double</c>, or a <c>Span&lt;double&gt;</c> with a
/// <see cref="Count"/>. One simulation then gives both the value and its constraints.
/// </remarks>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Parameter, Inherited = false)]
public sealed class ConstraintAttribute : Attribute
{
    /// <summary>Whether the value must instead be 0, within <see cref="Tolerance"/>.</summary>
    public bool Equality { get; set; }

    /// <summary>How far from 0 an equality may be. The default is 1e-4.</summary>
    public double Tolerance { get; set; } = 1e-4;

    /// <summary>
    /// The number of values that are written to a <c>Span&lt;double&gt;</c>: the marked parameter, or the last one of a
    /// <c>void</c> method. One that is left unwritten counts as NaN, and so as missed.
    /// </summary>
    public int Count { get; set; }

    /// <summary>
    /// Whether this inequality is tested first. Where it fails nothing else is called, and the point has no value but
    /// counts against the budget.
    /// </summary>
    public bool Precondition { get; set; }
}
