using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: turns coordinates into the argument for a group.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GroupArgument
{
    /// <summary>Converts whole coordinates, into room for as many.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<int> OfInts(ReadOnlySpan<double> coordinates, Span<int> room)
    {
        for (int index = 0; index < room.Length; index++)
        {
            room[index] = (int)coordinates[index];
        }

        return room;
    }
}
