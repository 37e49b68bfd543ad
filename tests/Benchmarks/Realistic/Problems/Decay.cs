namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Fits two lifetimes and a background to a fluorescence decay.</summary>
internal abstract class Decay
{
    protected readonly (double Time, double Counts)[] Measurements =
    [
        .. Enumerable.Range(0, 200).Select(i => (0.1 * i, Model(0.1 * i, 800, 0.7, 250, 4.5, 12) + (3 * Noise.At(i)))),
    ];

    public static double Model(double time, double fast, double fastLife, double slow, double slowLife, double background) =>
        (fast * Math.Exp(-time / fastLife)) + (slow * Math.Exp(-time / slowLife)) + background;

    [Minimize]
    public double SquaredResiduals(
        [Bounds(1, 1e4, Log = true)] double fast,
        [Bounds(0.05, 50, Log = true)] double fastLife,
        [Bounds(1, 1e4, Log = true)] double slow,
        [Bounds(0.05, 50, Log = true)] double slowLife,
        [Bounds(0, 100)] double background)
    {
        double sum = 0;
        foreach ((double time, double counts) in Measurements)
        {
            double residual = counts - Model(time, fast, fastLife, slow, slowLife, background);
            sum += residual * residual;
        }

        return sum;
    }
}
