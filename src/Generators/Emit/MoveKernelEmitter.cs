namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the kernel that turns pulls into steps. It stays a loop: it inlines whole rules, and unrolled copies of
/// those would exhaust the JIT's inlining budget.
/// </summary>
internal static class MoveKernelEmitter
{
    public static void Write(SourceWriter writer)
    {
        writer.Paragraph("""
            /// <summary>Gives the block its new velocities and positions, inside the box.</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private void Advance()
            {
                Mover mover = Block.BeginMove(Dimension);
                LaneRandom random = Block.Random;
                for (int d = 0; d < Dimension; d++)
                {
                    Coordinate coordinate = mover.Read(d, PairWeights.Scale(d));
                    Vector<double> velocity = _motion.Velocity(coordinate, ref random);
                    mover.Step(coordinate, velocity, ref _boundary, ref random);
                }

                Block.Random = random;
            }
            """);
    }
}
