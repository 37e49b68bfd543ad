using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;

namespace Gsa.Gen.Constraints;

/// <summary>
/// A name or none, with no reference in it, so that a result can live wherever its position can. It is held inline if it
/// fits, so that names made for each solve do not pile up.
/// </summary>
internal readonly struct ConstraintName : IEquatable<ConstraintName>
{
    private const int MostBytes = 44;

    /// <summary>The length of the inline text, or minus the name's number in <see cref="KeptNames"/>; 0 for no name.</summary>
    private readonly int _tag;
    private readonly Bytes _utf8;

    private ConstraintName(int tag, Bytes utf8) => (_tag, _utf8) = (tag, utf8);

    /// <summary>Why a name was refused.</summary>
    public static string NoRoom =>
        $"Constraint names of over {MostBytes} bytes are kept until the process ends, and their room is full; use shorter ones.";

    public string? Text
    {
        get
        {
            if (_tag <= 0)
            {
                return _tag == 0 ? null : KeptNames.Find(-_tag);
            }

            Span<char> text = stackalloc char[MostBytes];
            return KeptNames.Reuse(text[..Encoding.UTF8.GetChars(_utf8[.._tag], text)]);
        }
    }

    /// <summary>Null if there is no room for it. A declared name is always kept, so that reading it allocates nothing.</summary>
    public static ConstraintName? Of(string name, bool isDeclared)
    {
        Bytes utf8 = default;
        OperationStatus status = Utf8.FromUtf16(name, utf8, out _, out int length, replaceInvalidSequences: false);
        bool fits = status == OperationStatus.Done && length > 0;
        int? number = isDeclared || !fits ? KeptNames.Number(name, isDeclared) : null;
        return fits ? new(length, utf8) : number is null ? null : new ConstraintName(-number.Value, default);
    }

    public bool Equals(ConstraintName other) => _tag == other._tag && _utf8[..].SequenceEqual(other._utf8);

    public override bool Equals(object? obj) => obj is ConstraintName other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(_tag, _utf8[0]);

    [InlineArray(MostBytes)]
    private struct Bytes
    {
        private byte _first;
    }
}
