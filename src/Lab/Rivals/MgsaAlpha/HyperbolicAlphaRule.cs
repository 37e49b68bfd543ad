using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="HyperbolicAlphaAttribute"/>.</summary>
public struct HyperbolicAlphaRule : IGravity
{
    /// <inheritdoc cref="HyperbolicAlphaAttribute.G0"/>
    public double G0 { get; set; }

    /// <inheritdoc cref="HyperbolicAlphaAttribute.Lambda"/>
    public double Lambda { get; set; }

    /// <inheritdoc cref="HyperbolicAlphaAttribute.Gamma"/>
    public double Gamma { get; set; }

    /// <inheritdoc cref="HyperbolicAlphaAttribute.Eta"/>
    public double Eta { get; set; }

    /// <inheritdoc cref="HyperbolicAlphaAttribute.Centre"/>
    public double Centre { get; set; }

    /// <inheritdoc/>
    public readonly void Assign(Swarm swarm, Span<double> constants)
    {
        double growth = PortableMath.Exp(Eta * (swarm.Progress - Centre));
        Decay.Assign(swarm, constants, G0, Lambda + (Gamma * (growth - (1 / growth)) / 2));
    }
}
