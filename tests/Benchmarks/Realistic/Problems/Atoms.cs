namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Thirteen atoms under the Lennard-Jones potential, whose lowest energy is an icosahedron's.</summary>
internal abstract class Atoms
{
    public const int Coordinates = 3 * 13;

    [Minimize]
    public static double Energy(ReadOnlySpan<double> x)
    {
        double energy = 0;
        for (int i = 0; i < x.Length; i += 3)
        {
            for (int j = i + 3; j < x.Length; j += 3)
            {
                double dx = x[i] - x[j], dy = x[i + 1] - x[j + 1], dz = x[i + 2] - x[j + 2];
                double squared = (dx * dx) + (dy * dy) + (dz * dz);
                double attraction = 1 / (squared * squared * squared);
                energy += 4 * attraction * (attraction - 1);
            }
        }

        return energy;
    }
}
