namespace Gsa.Gen.Problems;

/// <summary>
/// The 30 functions of the CEC 2014 competition (Liang, Qu and Suganthan),
/// as its reference program computes them. The box is ±100, and function k has the least value 100·k.
/// </summary>
/// <remarks>On functions 23 to 30 the origin has an error of 200, which a method that drifts to the centre gets free.</remarks>
public static class Cec2014
{
    /// <summary>Loads the official instance of a function.</summary>
    /// <param name="dataFolder">
    /// The folder <c>input_data</c>, or its parent, from <c>cec14-c-code.zip</c> at
    /// <see href="https://github.com/P-N-Suganthan/CEC2014"/>.
    /// </param>
    /// <param name="function">The function's number, 1 to 30.</param>
    /// <param name="dimension">A dimension that the folder has files for, such as 10, 30 or 50.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such function, or it cannot have that dimension.</exception>
    /// <exception cref="FileNotFoundException">A data file is missing.</exception>
    /// <exception cref="InvalidDataException">A data file is damaged, or the folder holds the other year's data.</exception>
    public static Problem Load(string dataFolder, int function, int dimension) =>
        Cec2014Table.Suite.Load(dataFolder, function, dimension);

    /// <summary>
    /// Makes an instance with seeded shifts, rotations and permutations, which needs no data files.
    /// Results on it are <b>not comparable with published figures</b>.
    /// </summary>
    /// <param name="function">The function's number, 1 to 30.</param>
    /// <param name="dimension">2 to 100. A hybrid function needs enough coordinates for all its parts.</param>
    /// <param name="seed">Chooses the instance.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such function, or it cannot have that dimension.</exception>
    public static Problem Generate(int function, int dimension, long seed) =>
        Cec2014Table.Suite.Generate(function, dimension, seed);
}
