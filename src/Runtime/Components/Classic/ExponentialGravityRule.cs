namespace Gsa.Gen.Components.Rules;

/// <summary>G = G0 · exp(−Alpha · progress), for every agent.</summary>
public struct ExponentialGravityRule : IGravity
{
    /// <summary>The constant at the start.</summary>
    public double G0 { get; set; }

    /// <summary>The rate of decay.</summary>
    public double Alpha { get; set; }

    /// <inheritdoc/>
    public readonly void Assign(Swarm swarm, Span<double> constants)
    {
        constants.Fill(G0 * PortableMath.Exp(-Alpha * swarm.Progress));
        swarm.Alphas.Fill(Alpha);
    }
}
