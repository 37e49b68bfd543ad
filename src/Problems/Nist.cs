namespace Gsa.Gen.Problems;

/// <summary>The 27 nonlinear regression fits of NIST's Statistical Reference Datasets.</summary>
public static class Nist
{
    /// <summary>The data sets' names, which are also those of their <c>.dat</c> files.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. NistModels.Catalogue.Select(model => model.Name)];

    /// <summary>
    /// Loads a fit as a problem whose point is the parameters and whose value is the residual sum of squares, which is NaN or
    /// infinite where the model is. The optimum is the certified one. NIST gives no box, so it comes from the two starting
    /// points: with m the larger magnitude, [−m, 10m] if both are positive, [−10m, m] if both are negative, else ±10m.
    /// </summary>
    /// <param name="dataFolder">
    /// A folder with the <c>.dat</c> files from <see href="https://www.itl.nist.gov/div898/strd/nls/nls_main.shtml"/>.
    /// </param>
    /// <param name="name">One of <see cref="Names"/>, in any case.</param>
    /// <exception cref="ArgumentException">There is no such data set.</exception>
    /// <exception cref="FileNotFoundException">The data file is missing.</exception>
    /// <exception cref="InvalidDataException">The data file is damaged.</exception>
    public static Problem Load(string dataFolder, string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(dataFolder);
        ArgumentNullException.ThrowIfNull(name);
        NistModel model = NistModels.Catalogue.FirstOrDefault(each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? throw new ArgumentException($"'{name}' is not one of the NIST fits: {string.Join(", ", Names)}.", nameof(name));
        return NistReader.Read(dataFolder, model);
    }
}
