using Gsa.Gen;
using Gsa.Gen.Components;

namespace CustomComponent;

/// <summary>Gravity that starts from the size of the box, so that it needs no G0 fitted to the units of x.</summary>
[Rule(Slot.Gravity, typeof(BoxGravityRule))]
internal sealed class BoxGravityAttribute : ComponentAttribute
{
    /// <summary>G at the start, as a share of the box's diagonal.</summary>
    [Parameter(0.5, Above = 0)]
    public double Share { get; set; }

    /// <summary>The rate of decay.</summary>
    [Parameter(20.0, AtLeast = 0, Tunable = true)]
    public double Alpha { get; set; }
}

/// <summary>The generated solver holds this struct in a field, and calls it directly.</summary>
internal struct BoxGravityRule : IGravity, IResettable
{
    private double _diagonal;

    public double Share { get; set; }

    public double Alpha { get; set; }

    public void Reset(Swarm swarm)
    {
        double squared = 0;
        for (int d = 0; d < swarm.Dimension; d++)
        {
            double width = swarm.Upper[d] - swarm.Lower[d];
            squared += width * width;
        }

        _diagonal = Math.Sqrt(squared);
    }

    // PortableMath, unlike Math.Exp, gives the same bits on every system.
    public readonly void Assign(Swarm swarm, Span<double> constants) =>
        constants.Fill(Share * _diagonal * PortableMath.Exp(-Alpha * swarm.Progress));
}

/// <summary>A variant of our own: the new gravity, with EKRGSA's neighbourhood and classic GSA's other parts.</summary>
[BoxGravity(Alpha = 30), ExponentialKbest]
internal sealed class ScaleFreeGsaAttribute : VariantAttribute;
