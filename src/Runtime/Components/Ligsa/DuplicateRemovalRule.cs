using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Draws a new place for an agent that lands exactly on another. It keeps its velocity.</summary>
public struct DuplicateRemovalRule : IDiversity, IResettable
{
    private const int Empty = -1;

    // A hash table of agents, at most a quarter full, which keeps the search linear in the swarm's size.
    private int[] _table;

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _table ??= new int[BitOperations.RoundUpToPowerOf2(4 * (uint)swarm.Capacity)];

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Diversify(Swarm swarm, AgentRange agents)
    {
        _table.AsSpan().Fill(Empty);

        // Agents outside the batch stay where they are, so they claim their places first.
        for (int agent = 0; agents.Count < swarm.Count && agent < swarm.Count; agent++)
        {
            if (!agents.Contains(agent))
            {
                _ = TryClaim(swarm, agents, agent);
            }
        }

        for (int agent = agents.First; agent < agents.End; agent++)
        {
            if (!TryClaim(swarm, agents, agent))
            {
                swarm.DrawTrial(agent);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<double> Place(Swarm swarm, AgentRange moving, int agent) =>
        moving.Contains(agent) ? swarm.Trial(agent) : swarm.Position(agent);

    /// <summary>Adding 0 turns −0 into 0, which it equals.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, double x) =>
        (hash ^ (hash >> 29) ^ BitConverter.DoubleToUInt64Bits(x + 0.0)) * 0x9E37_79B9_7F4A_7C15;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryClaim(Swarm swarm, AgentRange moving, int agent)
    {
        ReadOnlySpan<double> place = Place(swarm, moving, agent);
        int slot = (int)(Mix(Mix(Mix(0, place[0]), place[place.Length / 2]), place[^1]) >> 40);
        for (; _table[slot &= _table.Length - 1] != Empty; slot++)
        {
            if (place.SequenceEqual(Place(swarm, moving, _table[slot])))
            {
                return false;
            }
        }

        _table[slot] = agent;
        return true;
    }
}
