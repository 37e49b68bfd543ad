namespace Gsa.Gen.Problems;

/// <summary>The 23 functions of Yao, Liu and Lin (1999), numbered as there, and Schaffer's F6.</summary>
public enum ClassicFunction
{
    /// <summary>The sum of squares, on ±100.</summary>
    Sphere = 1,

    /// <summary>Schwefel's problem 2.22: the sum plus the product of the magnitudes, on ±10.</summary>
    Schwefel222 = 2,

    /// <summary>Schwefel's problem 1.2: the sum of the squared partial sums, on ±100.</summary>
    Schwefel12 = 3,

    /// <summary>Schwefel's problem 2.21: the largest magnitude, on ±100.</summary>
    Schwefel221 = 4,

    /// <summary>Rosenbrock's curved valley, on ±30. Needs at least two dimensions.</summary>
    Rosenbrock = 5,

    /// <summary>The sum of squares of the rounded coordinates, on ±100.</summary>
    Step = 6,

    /// <summary>A weighted quartic plus noise in [0, 1), on ±1.28. The noise depends only on the seed and the point.</summary>
    NoisyQuartic = 7,

    /// <summary>Schwefel's problem 2.26, on ±500. Its least value is about −418.98 per dimension.</summary>
    Schwefel226 = 8,

    /// <summary>Rastrigin's function, on ±5.12.</summary>
    Rastrigin = 9,

    /// <summary>Ackley's function, on ±32.</summary>
    Ackley = 10,

    /// <summary>Griewank's function, on ±600.</summary>
    Griewank = 11,

    /// <summary>The first generalised penalized function, on ±50.</summary>
    Penalized1 = 12,

    /// <summary>The second generalised penalized function, on ±50.</summary>
    Penalized2 = 13,

    /// <summary>Shekel's foxholes, in two dimensions on ±65.536.</summary>
    Foxholes = 14,

    /// <summary>Kowalik's enzyme fit, in four dimensions on ±5.</summary>
    Kowalik = 15,

    /// <summary>The six-hump camel back, in two dimensions on ±5.</summary>
    SixHumpCamel = 16,

    /// <summary>Branin's function, on [−5, 10] × [0, 15].</summary>
    Branin = 17,

    /// <summary>The Goldstein-Price function, in two dimensions on ±2.</summary>
    GoldsteinPrice = 18,

    /// <summary>Hartmann's function in three dimensions, on [0, 1].</summary>
    Hartmann3 = 19,

    /// <summary>Hartmann's function in six dimensions, on [0, 1].</summary>
    Hartmann6 = 20,

    /// <summary>Shekel's function with five wells, in four dimensions on [0, 10].</summary>
    Shekel5 = 21,

    /// <summary>Shekel's function with seven wells, in four dimensions on [0, 10].</summary>
    Shekel7 = 22,

    /// <summary>Shekel's function with ten wells, in four dimensions on [0, 10].</summary>
    Shekel10 = 23,

    /// <summary>Schaffer's F6, in two dimensions on ±100.</summary>
    Schaffer = 24,
}
