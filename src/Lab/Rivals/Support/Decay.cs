using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>What the gravities with a changing α have in common.</summary>
internal static class Decay
{
    /// <summary>Gives every agent G = G0 · exp(−α · progress), and reports α.</summary>
    public static void Assign(Swarm swarm, Span<double> constants, double g0, double alpha)
    {
        constants.Fill(g0 * PortableMath.Exp(-alpha * swarm.Progress));
        swarm.Alphas.Fill(alpha);
    }
}
