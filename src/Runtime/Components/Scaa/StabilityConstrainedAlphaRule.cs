using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Rules;

/// <summary>
/// G = G0 · exp(−α · progress) with an α per agent, which falls after a run of successes, rises after a run of
/// failures, and is kept high enough for the agent's trajectory to be stable.
/// </summary>
public struct StabilityConstrainedAlphaRule : IGravity, IResettable, ILearner, IPersistent
{
    private double[] _alphas;
    private double[] _constants;
    private AgentHistory _history;
    private Crowding _crowding;

    /// <summary>The constant at the start.</summary>
    public double G0 { get; set; }

    /// <summary>Every agent's α at the start.</summary>
    public double InitialAlpha { get; set; }

    /// <summary>The cap on α.</summary>
    public double MaxAlpha { get; set; }

    /// <summary>The successes or failures in a row that change α.</summary>
    public int Streak { get; set; }

    /// <summary>Whether the lower bound on α applies.</summary>
    public bool StabilityBound { get; set; }

    /// <summary>The w of the stability bound; a negative value means 1 − 1 / T.</summary>
    public double Inertia { get; set; }

    /// <summary>Added to divisors.</summary>
    public double Epsilon { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _alphas ??= new double[Lanes.Pad(swarm.Capacity)];
        _constants ??= new double[Lanes.Pad(swarm.Capacity)];
        _history ??= new AgentHistory(swarm.Capacity);
        _crowding ??= new Crowding(swarm);
        _alphas.AsSpan().Fill(InitialAlpha);
        _history.Reset();
    }

    /// <inheritdoc/>
    public readonly void Learn(Swarm swarm, AgentRange agents) => _history.Record(swarm, agents);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Assign(Swarm swarm, Span<double> constants)
    {
        _history.Adapt(swarm, Streak, Epsilon, _alphas);
        double[]? crowding = StabilityBound ? _crowding.Measure(swarm, Epsilon) : null;
        double inertia = Inertia >= 0 ? Inertia : 1 - (swarm.Progress * swarm.Count / swarm.Evaluations);
        for (int first = 0; first < swarm.Count; first += Lanes.Count)
        {
            var alpha = new Vector<double>(_alphas, first);
            if (crowding is not null)
            {
                Vector<double> instability = new Vector<double>(crowding, first) * (G0 / (4 * (1 + inertia)));
                alpha = Vector.Max(alpha, PortableMath.Log(instability) / new Vector<double>(swarm.Progress));
            }

            alpha = Vector.Min(alpha, new Vector<double>(MaxAlpha));
            alpha.CopyTo(_alphas, first);
            (PortableMath.Exp(alpha * -swarm.Progress) * G0).CopyTo(_constants, first);
        }

        _constants.AsSpan(0, swarm.Count).CopyTo(constants);
        _alphas.AsSpan(0, swarm.Count).CopyTo(swarm.Alphas);
    }

    /// <inheritdoc/>
    public readonly void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("alphas", _alphas.AsSpan(0, swarm.Count));
        _history.Exchange(archive, swarm);
    }
}
