namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Fits three overlapping Gaussian peaks to a spectrum. Each has a height, a centre and a width.</summary>
internal abstract class Peaks
{
    protected readonly double[] Spectrum =
    [
        .. Enumerable.Range(0, 250).Select(channel =>
            Peak(channel, 60, 80, 18) + Peak(channel, 95, 120, 14) + Peak(channel, 40, 165, 25) + (2 * Noise.At(channel))),
    ];

    public static double Peak(double channel, double height, double centre, double width)
    {
        double distance = (channel - centre) / width;
        return height * Math.Exp(-0.5 * distance * distance);
    }

    [Minimize]
    public double SquaredResiduals(
        [Bounds(0, 200)] double height1, [Bounds(0, 250)] double centre1, [Bounds(2, 60)] double width1,
        [Bounds(0, 200)] double height2, [Bounds(0, 250)] double centre2, [Bounds(2, 60)] double width2,
        [Bounds(0, 200)] double height3, [Bounds(0, 250)] double centre3, [Bounds(2, 60)] double width3)
    {
        double sum = 0;
        for (int channel = 0; channel < Spectrum.Length; channel++)
        {
            double model = Peak(channel, height1, centre1, width1)
                + Peak(channel, height2, centre2, width2)
                + Peak(channel, height3, centre3, width3);
            sum += (Spectrum[channel] - model) * (Spectrum[channel] - model);
        }

        return sum;
    }
}
