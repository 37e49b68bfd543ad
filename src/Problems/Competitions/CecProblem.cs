namespace Gsa.Gen.Problems;

/// <summary>A competition function: one component, or several blended by the distance to each.</summary>
internal sealed class CecProblem(string name, int function, Ingredient[] ingredients, Placement[] placements) : Problem(
    name,
    Array.ConvertAll(placements[0].Shift, _ => -Bound),
    Array.ConvertAll(placements[0].Shift, _ => Bound),
    100.0 * function,
    placements[Array.FindIndex(ingredients, ingredient => ingredient.Bias == 0)].Shift)
{
    private const double Bound = 100;
    private const double WeightAtCentre = 1e99;

    private readonly Component[] _components = [.. ingredients.Zip(placements, (each, at) => new Component(each.Recipe, at))];

    private protected override double ValueAt(ReadOnlySpan<double> x)
    {
        Span<double> scratch = stackalloc double[Component.ScratchLength(x.Length)];
        return (_components.Length == 1 ? _components[0].Evaluate(x, scratch) : Blend(x, scratch)) + Optimum;
    }

    private double Blend(ReadOnlySpan<double> x, Span<double> scratch)
    {
        Span<double> weights = stackalloc double[_components.Length];
        double total = Weigh(x, weights);
        double value = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            Ingredient ingredient = ingredients[i];
            value += weights[i] / total * (ingredient.Lambda * _components[i].Evaluate(x, scratch) + ingredient.Bias);
        }

        return value;
    }

    private double Weigh(ReadOnlySpan<double> x, Span<double> weights)
    {
        double total = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            double squared = Sums.SquaredDistance(x, _components[i].Shift);
            double spread = 2 * x.Length * Arithmetic.Square(ingredients[i].Sigma);
            weights[i] = squared == 0 ? WeightAtCentre : Math.Exp(-squared / spread) / Math.Sqrt(squared);
            total += weights[i];
        }

        if (total != 0)
        {
            return total;
        }

        // Far outside the box every weight underflows.
        weights.Fill(1);
        return weights.Length;
    }
}
