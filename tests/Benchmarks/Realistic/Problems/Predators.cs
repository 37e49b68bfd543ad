namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Finds the four rates of Lotka and Volterra's equations from 25 yearly counts, by Runge–Kutta steps.</summary>
internal abstract class Predators
{
    public const int Years = 25, StepsPerYear = 10;
    public const double FirstHares = 30, FirstLynxes = 4, TimeStep = 1.0 / StepsPerYear;

    protected readonly (double Hares, double Lynxes)[] Counts = new (double, double)[Years];

    protected Predators()
    {
        (double hares, double lynxes) = (FirstHares, FirstLynxes);
        for (int year = 0; year < Years; year++)
        {
            (hares, lynxes) = AfterYear(hares, lynxes, new Rates(0.55, 0.028, 0.8, 0.024));
            Counts[year] = (hares + (2 * Noise.At(year)), lynxes + (2 * Noise.At(Years + year)));
        }
    }

    public static (double Hares, double Lynxes) AfterYear(double hares, double lynxes, Rates rates)
    {
        for (int step = 0; step < StepsPerYear; step++)
        {
            (double h1, double l1) = rates.Change(hares, lynxes);
            (double h2, double l2) = rates.Change(hares + (TimeStep / 2 * h1), lynxes + (TimeStep / 2 * l1));
            (double h3, double l3) = rates.Change(hares + (TimeStep / 2 * h2), lynxes + (TimeStep / 2 * l2));
            (double h4, double l4) = rates.Change(hares + (TimeStep * h3), lynxes + (TimeStep * l3));
            hares += TimeStep / 6 * (h1 + (2 * h2) + (2 * h3) + h4);
            lynxes += TimeStep / 6 * (l1 + (2 * l2) + (2 * l3) + l4);
        }

        return (hares, lynxes);
    }

    [Minimize]
    public double SquaredResiduals(
        [Bounds(0.1, 2)] double birth,
        [Bounds(0.005, 0.1)] double predation,
        [Bounds(0.1, 2)] double death,
        [Bounds(0.005, 0.1)] double growth)
    {
        var rates = new Rates(birth, predation, death, growth);
        double hares = FirstHares, lynxes = FirstLynxes, sum = 0;
        foreach ((double Hares, double Lynxes) count in Counts)
        {
            (hares, lynxes) = AfterYear(hares, lynxes, rates);
            sum += ((hares - count.Hares) * (hares - count.Hares)) + ((lynxes - count.Lynxes) * (lynxes - count.Lynxes));
        }

        return sum;
    }

    public readonly record struct Rates(double Birth, double Predation, double Death, double Growth)
    {
        public (double Hares, double Lynxes) Change(double hares, double lynxes) =>
            (hares * (Birth - (Predation * lynxes)), lynxes * ((Growth * hares) - Death));
    }
}
