using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Swarms;

/// <summary>A random stream for each agent, so that its draws do not depend on which agents share its vector.</summary>
internal sealed class AgentStreams(int capacity)
{
    private readonly ulong[] _older = new ulong[Lanes.Pad(capacity)];
    private readonly ulong[] _newer = new ulong[Lanes.Pad(capacity)];

    public void Seed(SwarmRandom source, int count)
    {
        for (int agent = 0; agent < count; agent++)
        {
            _older[agent] = source.NextBits();
            _newer[agent] = source.NextBits();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LaneRandom Load(int firstAgent) =>
        new() { Older = new Vector<ulong>(_older, firstAgent), Newer = new Vector<ulong>(_newer, firstAgent) };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(int firstAgent, LaneRandom random)
    {
        random.Older.CopyTo(_older, firstAgent);
        random.Newer.CopyTo(_newer, firstAgent);
    }

    public void Exchange(StateArchive archive, int count)
    {
        archive.Exchange("older", MemoryMarshal.Cast<ulong, long>(_older.AsSpan(0, count)));
        archive.Exchange("newer", MemoryMarshal.Cast<ulong, long>(_newer.AsSpan(0, count)));
    }
}
