namespace Gsa.Gen.Problems;

/// <summary>Reads and checks the official files of one function in one dimension.</summary>
internal sealed class CecFiles
{
    private const int StoredComponents = 10;

    private readonly CecSuite _suite;
    private readonly string _folder;
    private readonly int _function;
    private readonly int _dimension;

    public CecFiles(CecSuite suite, string dataFolder, int function, int dimension)
    {
        string nested = Path.Combine(dataFolder, "input_data");
        _folder = Directory.Exists(nested) ? nested : dataFolder;
        _suite = suite;
        _function = function;
        _dimension = dimension;

        // The two years share most file names, so the wrong folder would load and quietly give other values.
        bool hasBiases = File.Exists(Path.Combine(_folder, "bias_9.txt"));
        bool hasThirtyFunctions = File.Exists(Path.Combine(_folder, "shift_data_30.txt"));
        if (hasBiases != hasThirtyFunctions && hasBiases != suite.HasBiasFiles)
        {
            throw new InvalidDataException(
                $"The folder '{_folder}' has the data of CEC {(hasBiases ? 2015 : 2014)}, not {suite.Year}. {suite.Advice}");
        }
    }

    public Placement[] ReadPlacements(Ingredient[] ingredients)
    {
        int count = ingredients.Length;
        double[][] shifts = ReadRows($"shift_data_{_function}.txt", count, CecSuite.LargestDimension, rowsEach: 1);
        double[][] rows = ingredients.Any(each => each.Recipe.IsRotated)
            ? ReadRows($"M_{_function}_D{_dimension}.txt", count, _dimension, rowsEach: _dimension)
            : [];
        int[][] permutations = ingredients.Any(each => each.Recipe.IsHybrid) ? ReadPermutations(count) : [];
        return
        [
            .. ingredients.Select((each, index) => new Placement(
                shifts[index][.._dimension],
                each.Recipe.IsRotated ? rows[(index * _dimension)..((index + 1) * _dimension)] : null,
                each.Recipe.IsHybrid ? permutations[index] : null)),
        ];
    }

    public double[] ReadBiases(int count)
    {
        DataFile file = Open($"bias_{_function}.txt");
        double[] biases = AllNumbers(file);
        if (biases.Length != StoredComponents)
        {
            throw file.Damaged($"it has {biases.Length} numbers instead of {StoredComponents}");
        }

        return biases[..count].Min() == 0 ? biases[..count] : throw file.Damaged($"the least bias in use is not 0");
    }

    private static double[] AllNumbers(DataFile file) => [.. file.Lines.SelectMany(line => file.Numbers(line))];

    // A composition's files hold spare components. Any other file has exactly one, so a doubled line cannot pass.
    private static void CheckLength(DataFile file, int found, string things, int components, int each)
    {
        if (found < components * each)
        {
            throw file.Damaged($"it is cut short, with {found} {things} where {components * each} are needed");
        }

        if (components == 1 ? found != each : found % each != 0 || found > StoredComponents * each)
        {
            throw file.Damaged($"it has {found} {things} instead of {(components == 1 ? each : StoredComponents * each)}");
        }
    }

    private DataFile Open(string name) => new(Path.Combine(_folder, name), _suite.Advice);

    private double[][] ReadRows(string name, int components, int columns, int rowsEach)
    {
        DataFile file = Open(name);
        double[][] rows = [.. file.Lines.Select(line => file.Numbers(line, columns))];
        CheckLength(file, rows.Length, "lines", components, rowsEach);
        return rows;
    }

    private int[][] ReadPermutations(int components)
    {
        DataFile file = Open($"shuffle_data_{_function}_D{_dimension}.txt");
        double[] numbers = AllNumbers(file);
        CheckLength(file, numbers.Length, "numbers", components, _dimension);
        return
        [
            .. numbers.Chunk(_dimension).Take(components).Select((entries, index) =>
                entries.Order().SequenceEqual(Enumerable.Range(1, _dimension).Select(entry => (double)entry))
                    ? Array.ConvertAll(entries, entry => (int)entry - 1)
                    : throw file.Damaged($"block {index + 1} is not a permutation of 1 to {_dimension}")),
        ];
    }
}
