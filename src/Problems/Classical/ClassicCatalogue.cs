using static Gsa.Gen.Problems.ClassicDefinition;

namespace Gsa.Gen.Problems;

/// <summary>Each function's box and optimum. The optima are roots of the gradient, rounded from 50 digits.</summary>
internal static class ClassicCatalogue
{
    public static ClassicDefinition Find(ClassicFunction function, long seed) => function switch
    {
        ClassicFunction.Sphere => Scalable(ScalableFormulas.Sphere, 100),
        ClassicFunction.Schwefel222 => Scalable(ScalableFormulas.Schwefel222, 10),
        ClassicFunction.Schwefel12 => Scalable(ScalableFormulas.Schwefel12, 100),
        ClassicFunction.Schwefel221 => Scalable(ScalableFormulas.Schwefel221, 100),
        ClassicFunction.Rosenbrock => Scalable(ScalableFormulas.Rosenbrock, 30, at: 1),
        ClassicFunction.Step => Scalable(ScalableFormulas.Step, 100),
        ClassicFunction.NoisyQuartic => Scalable(x => ScalableFormulas.NoisyQuartic(x, seed), 1.28),
        ClassicFunction.Schwefel226 =>
            Scalable(ScalableFormulas.Schwefel226, 500, 420.96874635998205, -418.9828872724337) with { FallsOutsideBox = true },
        ClassicFunction.Rastrigin => Scalable(ScalableFormulas.Rastrigin, 5.12),
        ClassicFunction.Ackley => Scalable(ScalableFormulas.Ackley, 32),
        ClassicFunction.Griewank => Scalable(ScalableFormulas.Griewank, 600),
        ClassicFunction.Penalized1 => Scalable(ScalableFormulas.Penalized1, 50, at: -1),
        ClassicFunction.Penalized2 => Scalable(ScalableFormulas.Penalized2, 50, at: 1),
        ClassicFunction.Foxholes => Fixed(
            FixedFormulas.Foxholes, -65.536, 65.536, 0.9980038377944502, [-31.97833483565697, -31.978334837300796]),
        ClassicFunction.Kowalik => Fixed(
            FixedFormulas.Kowalik, -5, 5, 0.00030748598780560606,
            [0.1928334529825086, 0.19083623878262915, 0.12311729627785713, 0.13576598998153702]),
        ClassicFunction.SixHumpCamel => Fixed(
            FixedFormulas.SixHumpCamel, -5, 5, -1.0316284534898774, [0.08984201310031806, -0.7126564030207396]),
        ClassicFunction.Branin =>
            new(FixedFormulas.Branin, [-5, 0], [10, 15], 0.3978873577297383, [Math.PI, 2.275]) { FixedDimension = 2 },
        ClassicFunction.GoldsteinPrice => Fixed(FixedFormulas.GoldsteinPrice, -2, 2, 3, [0, -1]),
        ClassicFunction.Hartmann3 => Fixed(
            FixedFormulas.Hartmann3, 0, 1, -3.8627821478207554, [0.11461433858967197, 0.5556488499718569, 0.8525469535208657]),
        ClassicFunction.Hartmann6 => Fixed(
            FixedFormulas.Hartmann6, 0, 1, -3.3223680114155147,
            [
                0.20168951100670543, 0.15001069182345797, 0.476873974221897,
                0.2753324304940561, 0.31165161660011326, 0.6573005340656203,
            ]),
        ClassicFunction.Shekel5 => Fixed(
            x => FixedFormulas.Shekel(x, wells: 5), 0, 10, -10.153199679058227,
            [4.000037152819676, 4.00013327659156, 4.000037152819676, 4.00013327659156]),
        ClassicFunction.Shekel7 => Fixed(
            x => FixedFormulas.Shekel(x, wells: 7), 0, 10, -10.40294056681866,
            [4.000572916185823, 4.000689366185305, 3.9994897088591506, 3.9996061588586316]),
        ClassicFunction.Shekel10 => Fixed(
            x => FixedFormulas.Shekel(x, wells: 10), 0, 10, -10.536409816692043,
            [4.000746531592046, 4.000592934138532, 3.9996633980403224, 3.9995098005868077]),
        ClassicFunction.Schaffer => Fixed(FixedFormulas.Schaffer, -100, 100, 0, [0, 0]),
        _ => throw new ArgumentOutOfRangeException(nameof(function), function, "The classical functions are numbered 1 to 24."),
    };
}
