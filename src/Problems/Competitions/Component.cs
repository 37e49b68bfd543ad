namespace Gsa.Gen.Problems;

/// <summary>A simple or hybrid function in its place: shifted, rotated, permuted and cut into blocks.</summary>
internal sealed class Component
{
    private readonly Block[] _blocks;
    private readonly Rotation? _rotation;

    public Component(Recipe recipe, Placement placement)
    {
        Shift = placement.Shift;
        _blocks = [.. recipe.Parts.Zip(recipe.BlockLengths(Shift.Length), (part, length) => new Block(part.Basis, length))];
        if (placement.Matrix is { } matrix)
        {
            // The permutation and the blocks' scales are linear too, so one matrix does all three.
            IEnumerable<double[]> rows = placement.Permutation?.Select(row => matrix[row]) ?? matrix;
            IEnumerable<double> scales = _blocks.SelectMany(block => Enumerable.Repeat(block.Scale, block.Length));
            _rotation = new Rotation([.. rows.Zip(scales, (row, scale) => Array.ConvertAll(row, entry => entry * scale))]);
        }
    }

    public double[] Shift { get; }

    public static int ScratchLength(int dimension) => Rotation.PaddedLength(dimension) + Block.Overrun;

    public double Evaluate(ReadOnlySpan<double> x, Span<double> scratch)
    {
        if (_rotation is null)
        {
            double scale = _blocks[0].Scale;
            ReadOnlySpan<double> shift = Shift;
            for (int i = 0; i < x.Length; i++)
            {
                scratch[i] = scale * (x[i] - shift[i]);
            }
        }
        else
        {
            _rotation.Apply(x, Shift, scratch);
        }

        // A block overwrites the numbers that follow it, so the last goes first.
        double sum = 0;
        int start = x.Length;
        for (int i = _blocks.Length - 1; i >= 0; i--)
        {
            start -= _blocks[i].Length;
            sum += _blocks[i].Evaluate(scratch[start..]);
        }

        return sum;
    }
}
