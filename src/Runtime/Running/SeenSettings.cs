using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Running;

/// <summary>
/// In a space of whole numbers, remembers the settings that were tried, and steers a repeat to a nearby one that was not.
/// A small space has a bit for each setting. A larger one has a table of hashes, which forgets once it is full.
/// </summary>
internal sealed class SeenSettings(SearchSpace space, Swarm swarm)
{
    private const int Words = 1 << 15, MostSteps = 24, Bucket = 8;

    private readonly double[] _numbers = new double[swarm.Dimension];
    private readonly ulong[] _strides = new ulong[swarm.Dimension];
    private readonly int[] _free = new int[swarm.Dimension];
    private readonly bool _hasWholeNumbers = swarm.Variables.Any(variable => variable.IsWhole);
    private ulong[] _table = [];
    private int _freeCount;
    private int _usedWords;
    private long _unseen;

    /// <summary>The number of settings if each has a bit, and otherwise <see cref="RunSettings.Unlimited"/>.</summary>
    public long Count { get; private set; }

    /// <summary>Whether only whole numbers can vary.</summary>
    public bool IsUsed => _usedWords > 0;

    /// <summary>Whether it has settings that were not yet tried, too.</summary>
    public bool IsSteering => _unseen > 0;

    private bool IsExact => Count != RunSettings.Unlimited;

    public void Begin(long budget)
    {
        (double count, _freeCount, Count, _unseen, _usedWords) = (1, 0, RunSettings.Unlimited, 0, 0);
        for (int d = 0; d < _numbers.Length; d++)
        {
            (double least, double greatest) = space.NumbersOf(d);
            if (greatest > least && !swarm.IsDiscrete(d))
            {
                return;
            }

            (_free[_freeCount], _strides[d], count) = (d, (ulong)count, count * (greatest - least + 1));
            _freeCount += greatest > least ? 1 : 0;
        }

        if (!_hasWholeNumbers)
        {
            return;
        }

        _unseen = Count = count <= 64 * Words ? (long)count : RunSettings.Unlimited;
        _usedWords = IsExact ? (int)(Count / 64) + 1
            : (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(budget, 32, Words / 2) * 2);
        _table = _table.Length > 0 ? _table : new ulong[Words + 1];
        _table.AsSpan(0, _usedWords).Clear();
        for (int d = 0; !IsExact && d < _strides.Length; d++)
        {
            _strides[d] = SwarmRandom.Mix((ulong)d + 1) | 1;
        }
    }

    /// <summary>Marks a searched point as seen, after moving it if it already was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Steer(Span<double> point)
    {
        ulong key = 0;
        foreach (int d in _free.AsSpan(0, _freeCount))
        {
            _numbers[d] = space.NumberAt(d, point[d]);
            key += (ulong)(_numbers[d] - space.NumbersOf(d).Least) * _strides[d];
        }

        for (int step = 0; IsSteering && !Mark(key); step++)
        {
            if (step < MostSteps)
            {
                key = Wander(point, key, stride: 1 + (step / 6));
            }
            else if (IsExact)
            {
                key = NextUnseen(point, key);
            }
            else
            {
                return;
            }
        }
    }

    public void Exchange(StateArchive archive)
    {
        if (IsSteering && archive.Includes("table", isWritten: true))
        {
            Span<ulong> table = _table.AsSpan(0, _usedWords);
            archive.Exchange("table", MemoryMarshal.Cast<ulong, long>(table));
            _unseen = Count;
            for (int word = 0; IsExact && word < table.Length; word++)
            {
                archive.Require(word + 1 < table.Length || table[word] >> (int)(Count % 64) == 0, "it has seen too much");
                _unseen -= BitOperations.PopCount(table[word]);
            }
        }
        else
        {
            // All were seen, or the file is from before settings were remembered.
            _unseen = 0;
        }
    }

    /// <summary>Returns whether the key is new.</summary>
    private bool Mark(ulong key)
    {
        if (IsExact)
        {
            bool isNew = (_table[key / 64] & (1UL << (int)key)) == 0;
            (_table[key / 64], _unseen) = (_table[key / 64] | (1UL << (int)key), _unseen - (isNew ? 1 : 0));
            return isNew;
        }

        ulong hash = SwarmRandom.Mix(key) | 1;
        Span<ulong> bucket = _table.AsSpan((int)(hash >> 32) & (_usedWords - Bucket), Bucket);
        if (bucket.Contains(hash))
        {
            return false;
        }

        bucket[..^1].CopyTo(bucket[1..]);
        bucket[0] = hash;
        return true;
    }

    private ulong Wander(Span<double> point, ulong key, int stride)
    {
        int d = _free[swarm.Random.Next(_freeCount)];
        (double least, double greatest) = space.NumbersOf(d);
        bool goesUp = _numbers[d] == least || (_numbers[d] < greatest && swarm.Random.Next(2) == 0);
        double number = Math.Clamp(_numbers[d] + ((goesUp ? 1 : -1) * (1 + swarm.Random.Next(stride))), least, greatest);
        key += (ulong)(long)(number - _numbers[d]) * _strides[d];
        point[d] = space.PlaceOf(d, _numbers[d] = number);
        return key;
    }

    private ulong NextUnseen(Span<double> point, ulong key)
    {
        int word = (int)(key / 64);
        while ((key = (ulong)((64L * word) + BitOperations.TrailingZeroCount(~_table[word]))) >= (ulong)Count
            || _table[word] == ulong.MaxValue)
        {
            word = (word + 1) % _usedWords;
        }

        foreach (int d in _free.AsSpan(0, _freeCount))
        {
            (double least, double greatest) = space.NumbersOf(d);
            point[d] = space.PlaceOf(d, least + (key / _strides[d] % (ulong)(greatest - least + 1)));
        }

        return key;
    }
}
