namespace Gsa.Gen.Quality;

/// <summary>How soon one run reached each of BBOB's targets.</summary>
/// <param name="Function">From 1 to 24.</param>
/// <param name="Dimension">The number of coordinates.</param>
/// <param name="Instance">As COCO numbers them.</param>
/// <param name="Budget">In evaluations per dimension.</param>
/// <param name="Hits">The evaluation that reached each target, as far as any did.</param>
internal sealed record BbobRun(int Function, int Dimension, int Instance, int Budget, long[] Hits)
{
    private const string Header = "function,dimension,instance,budget,hits";

    /// <summary>The errors from 1e2 down to 1e-8, five to a decade.</summary>
    public static double[] Targets { get; } = [.. Enumerable.Range(0, 51).Select(step => Math.Pow(10, (10 - step) / 5.0))];

    /// <summary>The share of targets, in %, that runs reached within some evaluations per dimension.</summary>
    public static double Share(IEnumerable<BbobRun> runs, double within) =>
        runs.Average(run => 100.0 * run.Hits.Count(hit => hit <= within * run.Dimension) / Targets.Length);

    public static void Save(string path, IEnumerable<BbobRun> runs) => File.WriteAllLines(
        path, [Header, .. runs.Select(r => $"{r.Function},{r.Dimension},{r.Instance},{r.Budget},{string.Join(' ', r.Hits)}")]);

    /// <exception cref="InvalidDataException">The file is not one that <see cref="Save"/> wrote.</exception>
    public static BbobRun[] Load(string path)
    {
        try
        {
            return File.ReadAllLines(path) is [Header, _, ..] lines
                ? [.. lines.Skip(1).Select(Parse)]
                : throw new FormatException();
        }
        catch (Exception failure) when (failure is FormatException or OverflowException)
        {
            throw new InvalidDataException($"{path} does not hold BBOB results; run bbob again.", failure);
        }
    }

    private static BbobRun Parse(string line)
    {
        string[] cells = line.Split(',');
        int[] key = cells.Length == 5 ? [.. cells[..4].Select(cell => int.Parse(cell, null))] : throw new FormatException();
        long[] hits = [.. cells[4].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(hit => long.Parse(hit, null))];
        return new(key[0], key[1], key[2], key[3], hits);
    }
}
