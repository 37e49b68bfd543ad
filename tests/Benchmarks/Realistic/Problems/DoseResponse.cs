namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Fits Hill's curve to an assay of sixteen doses, each measured three times.</summary>
internal abstract class DoseResponse
{
    protected readonly List<(double Dose, double Response)> Wells = [];

    protected DoseResponse()
    {
        for (int well = 0; well < 48; well++)
        {
            double dose = 0.01 * Math.Pow(2, well / 3);
            Wells.Add((dose, Hill(dose, 8, 96, 1.9, 1.3) + (4 * Noise.At(well))));
        }
    }

    public static double Hill(double dose, double bottom, double top, double halfDose, double slope) =>
        bottom + ((top - bottom) / (1 + Math.Pow(halfDose / dose, slope)));

    [Minimize]
    public double SquaredResiduals(
        [Bounds(-50, 50)] double bottom,
        [Bounds(50, 200)] double top,
        [Bounds(1e-3, 1e3, Log = true)] double halfDose,
        [Bounds(0.1, 5)] double slope)
    {
        double sum = 0;
        foreach ((double dose, double response) in Wells)
        {
            sum += Math.Pow(response - Hill(dose, bottom, top, halfDose, slope), 2);
        }

        return sum;
    }
}
