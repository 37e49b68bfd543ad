using Gsa.Gen;

// An enzyme's reaction rate (counts/min²) at each substrate concentration (ppm), in cells treated with puromycin.
// Measured by M. A. Treloar (1974); given in Bates and Watts, Nonlinear Regression Analysis and Its Applications (1988).
(double Concentration, double Rate)[] measurements =
[
    (0.02, 76), (0.02, 47), (0.06, 97), (0.06, 107), (0.11, 123), (0.11, 139),
    (0.22, 159), (0.22, 152), (0.56, 191), (0.56, 201), (1.10, 207), (1.10, 200),
];

var fit = new MichaelisMenten(measurements).Solve();
Console.WriteLine($"Greatest rate:     {fit.Position.GreatestRate:F2}");
Console.WriteLine($"Half-saturation:   {fit.Position.HalfSaturation:F5}");
Console.WriteLine($"Squared residuals: {fit.Value:F1}");

/// <summary>Needs no starting values: the bounds only say that both constants are positive, over twelve decades.</summary>
[Solver, Bounds(1e-6, 1e6, Log = true)]
internal sealed partial class MichaelisMenten((double Concentration, double Rate)[] measurements)
{
    [Minimize]
    private double SquaredResiduals(double greatestRate, double halfSaturation)
    {
        double sum = 0;
        foreach ((double concentration, double rate) in measurements)
        {
            double residual = rate - (greatestRate * concentration / (halfSaturation + concentration));
            sum += residual * residual;
        }

        return sum;
    }
}
