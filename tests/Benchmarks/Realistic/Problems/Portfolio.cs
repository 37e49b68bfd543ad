namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Shares a fund among twenty assets in four sectors, without short sales, for the best Sharpe ratio.</summary>
internal abstract class Portfolio
{
    public const int Assets = 20;
    public const double SafeReturn = 0.02;

    protected readonly double[] Returns = new double[Assets];
    protected readonly double[,] Covariance = new double[Assets, Assets];

    protected Portfolio()
    {
        static double Volatility(int asset) => 0.2 + (0.08 * Noise.At(asset));

        for (int i = 0; i < Assets; i++)
        {
            Returns[i] = SafeReturn + (Volatility(i) * (0.3 + (0.08 * Noise.At(Assets + i))));
            for (int j = 0; j < Assets; j++)
            {
                Covariance[i, j] = Volatility(i) * Volatility(j) * (i == j ? 1 : i % 4 == j % 4 ? 0.5 : 0.2);
            }
        }
    }

    [Minimize]
    public double NegatedSharpeRatio(ReadOnlySpan<double> holdings)
    {
        double total = 0;
        foreach (double holding in holdings)
        {
            total += holding;
        }

        Span<double> weights = stackalloc double[Assets];
        for (int i = 0; i < Assets; i++)
        {
            weights[i] = holdings[i] / total;
        }

        double expected = 0, variance = 0;
        for (int i = 0; i < Assets; i++)
        {
            expected += weights[i] * Returns[i];
            for (int j = 0; j < Assets; j++)
            {
                variance += weights[i] * weights[j] * Covariance[i, j];
            }
        }

        return -(expected - SafeReturn) / Math.Sqrt(variance);
    }
}
