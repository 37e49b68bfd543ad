using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The random draws that several operators share.</summary>
internal static class Draws
{
    /// <summary>Fixed, and a multiple of every vector width, so that the draws do not depend on the machine.</summary>
    private const int PairsAtOnce = 8;

    /// <summary>A uniform value between the bounds of a coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Uniform(Swarm swarm, int d) =>
        swarm.Lower[d] + (swarm.Random.NextDouble() * (swarm.Upper[d] - swarm.Lower[d]));

    /// <summary>The value itself if it is within the bounds, or else a uniform one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double RedrawIfOutside(Swarm swarm, int d, double x) =>
        x >= swarm.Lower[d] && x <= swarm.Upper[d] ? x : Uniform(swarm, d);

    /// <summary>Draws each coordinate again with a probability.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Mutate(Swarm swarm, Span<double> point, double probability)
    {
        for (int d = 0; d < point.Length; d++)
        {
            if (swarm.Random.NextDouble() < probability)
            {
                point[d] = Uniform(swarm, d);
            }
        }
    }

    /// <summary>Standard normal values by Marsaglia's polar method, with the logarithms taken a vector at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void FillNormal(SwarmRandom random, Span<double> values)
    {
        Span<double> scales = stackalloc double[PairsAtOnce], disc = stackalloc double[2 * PairsAtOnce];
        while (!values.IsEmpty)
        {
            int count = Math.Min(values.Length, disc.Length);
            scales.Fill(1);
            for (int pair = 0; 2 * pair < count;)
            {
                double u = (2 * random.NextDouble()) - 1, v = (2 * random.NextDouble()) - 1, square = (u * u) + (v * v);
                (disc[2 * pair], disc[(2 * pair) + 1], scales[pair]) = (u, v, square);
                pair += square is > 0 and < 1 ? 1 : 0;
            }

            foreach (ref Vector<double> square in MemoryMarshal.Cast<double, Vector<double>>(scales))
            {
                square = Vector.SquareRoot(PortableMath.Log(square) * -2 / square);
            }

            for (int index = 0; index < count; index++)
            {
                values[index] = disc[index] * scales[index / 2];
            }

            values = values[count..];
        }
    }
}
