namespace Gsa.Gen.Problems;

/// <summary>One year's competition, which builds its problems from the official files or from a seed.</summary>
internal sealed record CecSuite(int Year, string Repository, bool HasBiasFiles, Func<int, Ingredient[]> Find)
{
    /// <summary>The length of the official shift vectors.</summary>
    public const int LargestDimension = 100;

    public string Advice =>
        $"The official files are the folder input_data of cec{Year % 100}-c-code.zip at "
        + $"https://github.com/P-N-Suganthan/{Repository}.";

    public Problem Load(string dataFolder, int function, int dimension)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(dataFolder);
        Ingredient[] ingredients = IngredientsOf(function, dimension);
        var files = new CecFiles(this, dataFolder, function, dimension);
        Placement[] placements = files.ReadPlacements(ingredients);
        if (HasBiasFiles && ingredients.Length > 1)
        {
            double[] biases = files.ReadBiases(ingredients.Length);
            ingredients = [.. ingredients.Zip(biases, (ingredient, bias) => ingredient with { Bias = bias })];
        }

        return new CecProblem($"CEC {Year} F{function}", function, ingredients, placements);
    }

    public Problem Generate(int function, int dimension, long seed)
    {
        Ingredient[] ingredients = IngredientsOf(function, dimension);
        var random = new SplitMix(seed, Year * 100 + function);
        Placement[] placements = [.. ingredients.Select(each => RandomPlacement.Draw(each.Recipe, dimension, random))];
        string name = $"CEC {Year} F{function} (generated, seed {seed}; not comparable with published figures)";
        return new CecProblem(name, function, ingredients, placements);
    }

    private Ingredient[] IngredientsOf(int function, int dimension)
    {
        Ingredient[] ingredients = Find(function);
        if (dimension is < 2 or > LargestDimension)
        {
            throw new ArgumentOutOfRangeException(nameof(dimension), dimension, $"Dimensions are 2 to {LargestDimension}.");
        }

        if (ingredients.Any(ingredient => ingredient.Recipe.BlockLengths(dimension)[^1] < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(dimension),
                dimension,
                $"CEC {Year} F{function} has a hybrid part that this dimension leaves empty. Use a multiple of 10.");
        }

        return ingredients;
    }
}
