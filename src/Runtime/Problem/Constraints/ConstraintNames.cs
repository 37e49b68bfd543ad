namespace Gsa.Gen.Constraints;

/// <summary>
/// Numbers the names of constraints for the life of the process, from 1. A result holds the numbers, so that it stays
/// free of references, and can live wherever its position can.
/// </summary>
internal static class ConstraintNames
{
    private static readonly Lock Guard = new();
    private static readonly Dictionary<string, int> Numbers = [];
    private static readonly List<string?> Names = [null];

    /// <summary>Names are never freed, so those that arrive as data get only this many characters in all.</summary>
    private static int _roomForData = 1 << 20;

    public static string? Find(int number)
    {
        lock (Guard)
        {
            return Names.ElementAtOrDefault(number);
        }
    }

    public static int Number(string? name)
    {
        lock (Guard)
        {
            if (name is not null && Numbers.TryAdd(name, Names.Count))
            {
                Names.Add(name);
            }

            return name is null ? 0 : Numbers[name];
        }
    }

    /// <summary>Null if the name is new and there is no room left for it.</summary>
    public static int? NumberFromData(string name)
    {
        lock (Guard)
        {
            int needed = Numbers.ContainsKey(name) ? 0 : name.Length;
            if (needed > _roomForData)
            {
                return null;
            }

            _roomForData -= needed;
            return Number(name);
        }
    }
}
