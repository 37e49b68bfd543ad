using System.Globalization;
using Gsa.Gen.Constraints;

namespace Gsa.Gen.Results;

/// <summary>A constraint that does not hold at a result's position.</summary>
public readonly record struct MissedConstraint
{
    private readonly ConstraintName _name;
    private readonly int _element;

    internal MissedConstraint(ConstraintName name, int? element, int index, double amount) =>
        (_name, _element, Index, Amount) = (name, element + 1 ?? 0, index, amount);

    /// <summary>The name of its method or parameter, or the one given to <c>Named</c>; null if it has none.</summary>
    public string? Name => _name.Text;

    /// <summary>Which of the constraint's values it is, from 0; null if the constraint has a single one.</summary>
    public int? Element => _element == 0 ? null : _element - 1;

    /// <summary>Its place among all the constraint values of a point, from 0, in the order that <c>Tell</c> takes them.</summary>
    public int Index { get; }

    /// <summary>How far it is above 0, or an equality beyond its tolerance; <see cref="double.MaxValue"/> for NaN.</summary>
    public double Amount { get; }

    /// <summary>Such as "Rising[2] by 0.5", the same in every culture.</summary>
    public override string ToString()
    {
        string name = Name is null ? $"constraint {Index}" : Element is null ? Name : $"{Name}[{Element}]";
        return Amount == double.MaxValue
            ? $"{name}, which is not finite"
            : string.Create(CultureInfo.InvariantCulture, $"{name} by {Amount:G8}");
    }
}
