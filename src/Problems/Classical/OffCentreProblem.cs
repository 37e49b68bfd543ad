using System.Buffers;

namespace Gsa.Gen.Problems;

/// <summary>A classical function, translated so that its optimum lies at a seeded place.</summary>
internal sealed class OffCentreProblem(string name, ClassicDefinition standard, SplitMix random)
    : Problem(name, standard.Lower, standard.Upper, standard.Optimum, ChoosePlace(standard, random))
{
    private const int LongestOnStack = 4096;

    private protected override double ValueAt(ReadOnlySpan<double> x)
    {
        if (x.Length <= LongestOnStack)
        {
            return ValueAt(x, stackalloc double[x.Length]);
        }

        double[] rented = ArrayPool<double>.Shared.Rent(x.Length);
        double value = ValueAt(x, rented.AsSpan(0, x.Length));
        ArrayPool<double>.Shared.Return(rented);
        return value;
    }

    private static double[] ChoosePlace(ClassicDefinition standard, SplitMix random) =>
    [
        .. standard.Lower.Zip(standard.Upper, (lower, upper) =>
        {
            double reach = random.Between(0.4, 0.8) * (random.Below(2) == 0 ? -1 : 1);
            return (lower + upper) / 2 + reach * (upper - lower) / 2;
        }),
    ];

    private double ValueAt(ReadOnlySpan<double> x, Span<double> moved)
    {
        ReadOnlySpan<double> place = OptimumPosition.Span;
        double[] position = standard.Position;
        for (int i = 0; i < x.Length; i++)
        {
            // In this order the new optimum maps onto the standard one without rounding.
            moved[i] = x[i] - place[i] + position[i];
        }

        if (standard.FallsOutsideBox)
        {
            WrapIntoBox(moved);
        }

        return standard.Formula(moved);
    }

    // What the translation pushes out on one side comes back on the other, so the box holds the same values as before.
    private void WrapIntoBox(Span<double> point)
    {
        for (int i = 0; i < point.Length; i++)
        {
            double lower = standard.Lower[i];
            double width = standard.Upper[i] - lower;
            point[i] -= width * Math.Floor((point[i] - lower) / width);
        }
    }
}
