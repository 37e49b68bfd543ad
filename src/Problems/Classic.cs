namespace Gsa.Gen.Problems;

/// <summary>The classical test functions, which need no data files.</summary>
public static class Classic
{
    private const int DefaultDimension = 30;

    /// <summary>Creates one of the functions in its standard box.</summary>
    /// <param name="function">Which function.</param>
    /// <param name="dimension">The number of coordinates; by default 30, or the function's fixed dimension.</param>
    /// <param name="offCentre">
    /// Moves the optimum to a seeded place, in each coordinate 40 % to 80 % of the way from the centre to a bound, so that a
    /// method gains nothing by drifting to the centre. The box and the least value stay the same.
    /// </param>
    /// <param name="seed">Chooses the off-centre place and the noisy quartic's noise.</param>
    /// <exception cref="ArgumentOutOfRangeException">The function is unknown, or does not have that dimension.</exception>
    public static Problem Create(ClassicFunction function, int? dimension = null, bool offCentre = false, long seed = 0)
    {
        ClassicDefinition definition = ClassicCatalogue.Find(function, seed);
        int count = dimension ?? definition.FixedDimension ?? DefaultDimension;
        if (definition.FixedDimension is int only && count != only)
        {
            throw new ArgumentOutOfRangeException(nameof(dimension), count, $"{function} has exactly {only} dimensions.");
        }

        int least = function == ClassicFunction.Rosenbrock ? 2 : 1;
        if (count < least)
        {
            throw new ArgumentOutOfRangeException(nameof(dimension), count, $"{function} needs a dimension of {least} or more.");
        }

        definition = definition.InDimension(count);
        return offCentre
            ? new OffCentreProblem($"{function} (off-centre, seed {seed})", definition, new SplitMix(seed, (int)function))
            : new ClassicProblem(function.ToString(), definition);
    }
}
