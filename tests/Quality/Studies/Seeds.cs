namespace Gsa.Gen.Quality;

/// <summary>The seeds of a problem's runs, which for BBOB are also its instances.</summary>
internal readonly record struct Seeds(int First, int Count)
{
    public IEnumerable<int> All => Enumerable.Range(First, Count);

    public override string ToString() => Count == 1 ? $"seed {First}" : $"seeds {First} to {First + Count - 1}";
}
