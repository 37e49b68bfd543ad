using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using System.Text;

namespace Gsa.Gen.Components;

/// <summary>Named values that are being saved or loaded. An exchange writes the variable, or else overwrites it.</summary>
public sealed class StateArchive
{
    private const int Size = sizeof(long);

    private readonly string _prefix;
    private readonly StateArchive _root;
    private bool _isOutdated;

    private StateArchive(Dictionary<string, byte[]> sections, bool isReading, string prefix, StateArchive? root = null) =>
        (Sections, IsReading, _prefix, _root) = (sections, isReading, prefix, root ?? this);

    internal Dictionary<string, byte[]> Sections { get; }

    internal bool IsReading { get; }

    /// <summary>Whether a rule has found that its state is from another revision of it.</summary>
    internal bool IsOutdated => _root._isOutdated;

    /// <summary>The same archive, with a prefix on its names.</summary>
    public StateArchive Within(string name) => new(Sections, IsReading, $"{_prefix}{name}/", _root);

    /// <summary>Exchanges a number.</summary>
    public void Exchange(string name, ref double value) => Exchange(name, new Span<double>(ref value));

    /// <summary>Exchanges a whole number.</summary>
    public void Exchange(string name, ref long value) => Exchange(name, new Span<long>(ref value));

    /// <summary>Exchanges a flag.</summary>
    public void Exchange(string name, ref bool value) => Exchange(name, new Span<bool>(ref value));

    /// <summary>Exchanges a score.</summary>
    public void Exchange(string name, ref Score value) => Exchange(name, new Span<Score>(ref value));

    /// <summary>Exchanges a whole number, and refuses a checkpoint in which it is out of its range.</summary>
    public void Exchange(string name, ref int value, int least, int greatest) =>
        Exchange(name, new Span<int>(ref value), least, greatest);

    /// <summary>Exchanges numbers. Leave out any padding, which differs by vector width.</summary>
    public void Exchange(string name, Span<double> values) => Exchange(name, MemoryMarshal.Cast<double, long>(values));

    /// <summary>Exchanges whole numbers, and refuses a checkpoint in which one is out of its range.</summary>
    public void Exchange(string name, Span<int> values, int least, int greatest)
    {
        long[] wide = Array.ConvertAll(values.ToArray(), value => (long)value);
        Exchange(name, wide);
        for (int index = 0; IsReading && index < wide.Length; index++)
        {
            Require(wide[index] >= least && wide[index] <= greatest, $"'{_prefix}{name}' is out of range");
            values[index] = (int)wide[index];
        }
    }

    internal static StateArchive ForWriting() => new([], isReading: false, "");

    internal static StateArchive ForReading(Dictionary<string, byte[]> sections) => new(sections, isReading: true, "");

    internal void Exchange(string name, Span<long> values)
    {
        byte[] bytes = IsReading ? Section(name) : Sections[_prefix + name] = new byte[values.Length * Size];
        Require(bytes.Length == values.Length * Size, $"'{_prefix}{name}' has the wrong length");
        for (int index = 0; index < values.Length; index++)
        {
            if (IsReading)
            {
                values[index] = BinaryPrimitives.ReadInt64LittleEndian(bytes.AsSpan(index * Size));
            }
            else
            {
                BinaryPrimitives.WriteInt64LittleEndian(bytes.AsSpan(index * Size), values[index]);
            }
        }
    }

    internal void Exchange(string name, Span<bool> values)
    {
        int[] numbers = Array.ConvertAll(values.ToArray(), value => value ? 1 : 0);
        Exchange(name, numbers, 0, 1);
        Array.ConvertAll(numbers, number => number == 1).CopyTo(values);
    }

    internal void Exchange(string name, Span<Score> scores)
    {
        Exchange(name, MemoryMarshal.Cast<Score, double>(scores));
        foreach (Score score in scores)
        {
            Require(!double.IsNaN(score.Value) && score is { Violation: >= 0, TrueViolation: >= 0 }, "a score is not a number");
        }
    }

    /// <summary>Exchanges a member of an enum whose values count up from 0.</summary>
    internal void ExchangeChoice<TEnum>(string name, ref TEnum choice)
        where TEnum : struct, Enum
    {
        TEnum[] members = Enum.GetValues<TEnum>();
        int index = Array.IndexOf(members, choice);
        Exchange(name, ref index, 0, members.Length - 1);
        choice = members[index];
    }

    internal void Exchange(string name, ref string text) =>
        text = Encoding.UTF8.GetString(IsReading ? Section(name) : Sections[_prefix + name] = Encoding.UTF8.GetBytes(text));

    /// <summary>
    /// Whether a rule's state is of this revision, which is raised when the state or its meaning changes. If it is not, the
    /// rule reads no more, and the run goes on with all rules reset. State that has no revision is of the first.
    /// </summary>
    internal bool HasRevision(long revision)
    {
        long saved = IsReading ? 1 : revision;
        if (Includes("revision", isWritten: true))
        {
            Exchange("revision", ref saved);
        }

        _root._isOutdated |= saved != revision;
        return saved == revision;
    }

    /// <summary>Whether to exchange a section that only some runs write.</summary>
    internal bool Includes(string name, bool isWritten) => IsReading ? Sections.ContainsKey(_prefix + name) : isWritten;

    /// <summary>When reading, sets how many items of this many numbers a section holds.</summary>
    internal void ExchangeLength(string name, ref int count, int numbersEach) =>
        count = IsReading ? Section(name).Length / Size / numbersEach : count;

    internal void Require([DoesNotReturnIf(false)] bool condition, string fault)
    {
        if (IsReading && !condition)
        {
            throw new InvalidDataException($"The checkpoint is damaged: {fault}.");
        }
    }

    private byte[] Section(string name) => Sections.TryGetValue(_prefix + name, out byte[]? bytes)
        ? bytes
        : throw new InvalidDataException($"The checkpoint is damaged: it has no section '{_prefix}{name}'.");
}
