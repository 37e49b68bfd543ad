namespace Gsa.Gen.Constraints;

/// <summary>Numbers declared names, and those too long to hold inline, from 1 and for the life of the process.</summary>
internal static class KeptNames
{
    private static readonly Lock Guard = new();
    private static readonly Dictionary<string, int> Numbers = [];
    private static readonly List<string> Names = [];

    /// <summary>They are never freed, so those that no class declares get only this many characters in all.</summary>
    private static int _room = 1 << 20;

    public static string Find(int number)
    {
        lock (Guard)
        {
            return Names[number - 1];
        }
    }

    /// <summary>The kept string with this text, or else a new one.</summary>
    public static string Reuse(ReadOnlySpan<char> text)
    {
        lock (Guard)
        {
            return Numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out string? kept, out _) ? kept : new(text);
        }
    }

    /// <summary>Null if the name is new and there is no room left for it.</summary>
    public static int? Number(string name, bool isDeclared)
    {
        lock (Guard)
        {
            if (Numbers.TryGetValue(name, out int known))
            {
                return known;
            }

            int needed = isDeclared ? 0 : name.Length;
            if (needed > _room)
            {
                return null;
            }

            _room -= needed;
            Names.Add(name);
            return Numbers[name] = Names.Count;
        }
    }
}
