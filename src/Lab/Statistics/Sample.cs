using MathNet.Numerics.Statistics;

namespace Gsa.Gen.Lab.Statistics;

/// <summary>Descriptive statistics that survive infinities and extreme magnitudes. What is undefined is NaN.</summary>
internal sealed class Sample
{
    private readonly double[] sorted;

    /// <summary>Takes the values that are not NaN.</summary>
    public Sample(IEnumerable<double> values)
    {
        sorted = [.. values.Where(value => !double.IsNaN(value)).Order()];
        if (Count == 0 || !sorted.All(double.IsFinite))
        {
            Mean = Count == 0 ? double.NaN : sorted.Where(double.IsInfinity).Sum();
            return;
        }

        // Errors reach 1e-200, whose squares would vanish. Scaling by a power of two loses nothing.
        double largest = sorted.Max(Math.Abs);
        int exponent = largest == 0 ? 0 : Math.ILogB(largest);
        double[] scaled = [.. sorted.Select(value => Math.ScaleB(value, -exponent))];
        Mean = Math.ScaleB(scaled.Mean(), exponent);
        Deviation = Count > 1 && Least == Greatest ? 0 : Math.ScaleB(scaled.StandardDeviation(), exponent);
    }

    public IReadOnlyList<double> Sorted => sorted;

    public int Count => sorted.Length;

    public double Mean { get; }

    /// <summary>With n − 1 in the denominator.</summary>
    public double Deviation { get; } = double.NaN;

    public double Least => Quantile(0);

    public double Median => Quantile(0.5);

    public double Greatest => Quantile(1);

    /// <summary>Interpolates linearly, as R and NumPy do. MathNet's gives NaN beside an infinite value.</summary>
    public double Quantile(double share)
    {
        if (Count == 0)
        {
            return double.NaN;
        }

        double place = share * (Count - 1), weight = place % 1;
        double below = sorted[(int)place], above = sorted[(int)Math.Ceiling(place)];
        return below == above ? below : ((1 - weight) * below) + (weight * above);
    }
}
