namespace Gsa.Gen.Problems;

/// <summary>Reads a data set by its labels rather than by line number, so that blank lines do not matter.</summary>
internal static class NistReader
{
    private const string Advice = "The official files are at https://www.itl.nist.gov/div898/strd/nls/nls_main.shtml.";

    public static Problem Read(string folder, NistModel model)
    {
        var file = new DataFile(Path.Combine(folder, model.Name + ".dat"), Advice);

        // A parameter's line gives two starts, the certified value and its standard deviation.
        double[][] parameters = [.. Enumerable.Range(1, model.Parameters).Select(i => NumbersAfter(file, $"b{i} =", count: 4))];
        (double Lower, double Upper)[] box = [.. parameters.Select(line => Bounds(line[0], line[1]))];
        double[] certified = [.. parameters.Select(line => line[2])];
        double certifiedSum = NumbersAfter(file, "Residual Sum of Squares:", count: 1)[0];
        var problem = new NistProblem(
            model,
            Observations(file, model),
            [.. box.Select(bounds => bounds.Lower)],
            [.. box.Select(bounds => bounds.Upper)],
            certifiedSum,
            certified);

        // The certificate doubles as a checksum. Its parameters have 11 digits, which leaves Lanczos1 at 4e-21, not 1e-25.
        return Math.Abs(problem.Evaluate(certified) - certifiedSum) <= 1e-9 * certifiedSum + 1e-19
            ? problem
            : throw file.Damaged("its certified parameters do not give its certified sum of squares on its observations");
    }

    private static (double Lower, double Upper) Bounds(double start, double otherStart)
    {
        double size = Math.Max(Math.Abs(start), Math.Abs(otherStart));
        return (start > 0 && otherStart > 0 ? -size : -10 * size, start < 0 && otherStart < 0 ? size : 10 * size);
    }

    private static double[][] Observations(DataFile file, NistModel model)
    {
        DataLine[] lines = file.Lines[(IndexOf(file, "Data: y") + 1)..];
        double[][] rows = [.. lines.Select(line => file.Numbers(line, 1 + model.Predictors))];
        return rows.Length == model.Observations
            ? rows
            : throw file.Damaged($"it has {rows.Length} observations instead of {model.Observations}");
    }

    private static double[] NumbersAfter(DataFile file, string label, int count) =>
        file.Numbers(file.Lines[IndexOf(file, label)], count, skip: label.Split(' ').Length);

    private static int IndexOf(DataFile file, string label)
    {
        string[] words = label.Split(' ');
        int index = Array.FindIndex(file.Lines, line => line.Words.AsSpan().StartsWith(words));
        return index >= 0 ? index : throw file.Damaged($"no line starts with '{label}'");
    }
}
