using static Gsa.Gen.Quality.Transformations;

namespace Gsa.Gen.Quality;

/// <summary>A BBOB function as transformations, first to last, and the formula that follows them.</summary>
/// <param name="Position">Where the function is least.</param>
/// <param name="Steps">What turns x into z.</param>
/// <param name="Formula">The value at z.</param>
/// <param name="Penalty">The weight of the squared distance from the box.</param>
internal sealed record BbobDefinition(double[] Position, Transformation[] Steps, Formula Formula, double Penalty = 0)
{
    /// <summary>
    /// After Hansen, Finck, Ros and Auger (2009), "Real-parameter black-box optimization benchmarking 2009: noiseless
    /// functions definitions". Which seed draws what follows COCO.
    /// </summary>
    public static BbobDefinition Of(int function, int dimension, long seed)
    {
        const long Apart = 1_000_000;
        var formulas = new Formulas(dimension);
        double[] position = InstanceRandom.Point(dimension, function == 12 ? seed + Apart : seed);
        double[][] axes = InstanceRandom.Rotation(dimension, seed);
        Transformation shift = Subtract(position), q = Linear(axes), r = Linear(InstanceRandom.Rotation(dimension, seed + Apart));
        double zoom = Math.Max(1, Math.Sqrt(dimension) / 8);
        return function switch
        {
            1 => new(position, [shift], Formulas.Sphere),
            2 => new(position, [shift, Oscillate, Stretch(1e6)], Formulas.Sphere),
            3 => new(position, [shift, Oscillate, Skew(dimension, 0.2), Stretch(10)], Formulas.Rastrigin),
            4 => BucheRastrigin(),
            5 => Mirrored(position, 5, 1, [Stretch(100)], Formulas.Slope),
            6 => new(position, [shift, Oblique(10), Steepen(position, 100)], Formulas.Sector),
            7 => new(position, [shift, q, Stretch(10)], Formulas.StepEllipsoid(Product(dimension, r, Stretch(100))), 1),
            8 => Rosenbrock([.. position.Select(x => 0.75 * x)]),
            9 => RotatedRosenbrock(formulas.Rosenbrock),
            10 => new(position, [shift, r, Oscillate, Stretch(1e6)], Formulas.Sphere),
            11 => new(position, [shift, r, Oscillate], Formulas.Discus),
            12 => new(position, [shift, r, Skew(dimension, 0.5), r], Formulas.BentCigar),
            13 => new(position, [shift, Oblique(10)], Formulas.SharpRidge),
            14 => new(position, [shift, r], formulas.DifferentPowers),
            15 => new(position, [shift, r, Oscillate, Skew(dimension, 0.2), Oblique(10)], Formulas.Rastrigin),
            16 => new(position, [shift, r, Oscillate, Oblique(0.01)], formulas.Weierstrass, 10.0 / dimension),
            17 => new(position, [shift, r, Skew(dimension, 0.5), q, Stretch(10)], formulas.Schaffer, 10),
            18 => new(position, [shift, r, Skew(dimension, 0.5), q, Stretch(1000)], formulas.Schaffer, 10),
            19 => RotatedRosenbrock(formulas.GriewankRosenbrock),
            20 => Mirrored(position, Formulas.SchwefelOptimum / 2, 2, [], formulas.Schwefel),
            21 => Gallagher(new(dimension, seed, count: 101, reach: 5, highestCondition: Math.Sqrt(1000))),
            22 => Gallagher(new(dimension, seed, count: 21, reach: 4.9, highestCondition: 1000)),
            23 => new(position, [shift, Oblique(100)], formulas.Katsuura, 1),
            24 => Lunacek(),
            _ => throw new ArgumentOutOfRangeException(nameof(function), function, "The functions are numbered from 1 to 24."),
        };

        Transformation Stretch(double condition) => Scale(Stretches(dimension, condition));

        Transformation Oblique(double condition) => Product(dimension, q, Stretch(condition), r);

        BbobDefinition BucheRastrigin()
        {
            double[] sides = [.. position.Select((_, d) => d % 2 == 0 ? 1.0 : 0)];
            double[] least = [.. position.Zip(sides, (x, side) => side > 0 ? Math.Abs(x) : x)];
            return new(least, [Subtract(least), Oscillate, Steepen(sides, 10), Stretch(10)], Formulas.Rastrigin, 100);
        }

        BbobDefinition Rosenbrock(double[] least) =>
            new(least, [Subtract(least), Scale(Enumerable.Repeat(zoom, dimension))], formulas.Rosenbrock);

        // The origin maps to the middle between Rosenbrock's origin and its optimum.
        BbobDefinition RotatedRosenbrock(Formula formula)
        {
            double[] least = [.. axes.Select(axis => axis.Sum() / (2 * zoom))];
            return new(least, [Subtract(least), Product(dimension, q, Scale(Enumerable.Repeat(zoom, dimension)))], formula);
        }

        BbobDefinition Lunacek()
        {
            double[] sides = InstanceRandom.Normal(dimension, seed);
            return Mirrored(sides, Formulas.LunacekCentre / 2, 2, [], formulas.Lunacek(Oblique(100))) with { Penalty = 1e4 };
        }
    }

    private static BbobDefinition Gallagher(GallagherPeaks peaks) => new(peaks.Highest, [], peaks.Evaluate, 1);

    /// <summary>An optimum at the same distance along every axis, with only the sides drawn.</summary>
    private static BbobDefinition Mirrored(double[] sides, double distance, double zoom, Transformation[] rest, Formula formula)
    {
        double[] least = [.. sides.Select(side => Math.CopySign(distance, side))];
        return new(least, [Subtract(least), Scale(sides.Select(side => Math.CopySign(zoom, side))), .. rest], formula);
    }
}
