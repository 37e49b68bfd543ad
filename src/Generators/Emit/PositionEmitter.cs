using Gsa.Gen.Generators.Models;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the type of a result's position, which holds its coordinates inline.</summary>
internal static class PositionEmitter
{
    private const string Name = MemberNames.Position;

    public static void Write(SourceWriter writer, ProblemModel problem)
    {
        writer.Paragraph("/// <summary>A point of this solver's problem.</summary>");
        using (writer.Block($"public readonly struct {Name} : global::System.IEquatable<{Name}>"))
        {
            writer.Line($$"""
                private readonly GsaStorage _storage;

                /// <summary>One coordinate, from 0 to {{problem.Dimension - 1}}.</summary>
                public double this[int index] => _storage[index];

                /// <summary>Copies the coordinates to a new array.</summary>
                public double[] ToArray() => _storage[..].ToArray();

                /// <summary>Copies the coordinates without allocating.</summary>
                public void CopyTo(global::System.Span<double> destination) => _storage[..].CopyTo(destination);

                /// <inheritdoc/>
                public bool Equals({{Name}} other) => global::System.MemoryExtensions.SequenceEqual(_storage[..], other._storage[..]);

                /// <inheritdoc/>
                public override bool Equals(object? obj) => obj is {{Name}} other && Equals(other);

                /// <inheritdoc/>
                public override int GetHashCode() => global::System.HashCode.Combine(_storage[0], _storage[^1]);

                /// <inheritdoc/>
                public override string ToString() => global::Gsa.Gen.Kernels.PositionText.Format(_storage);

                [global::System.Runtime.CompilerServices.InlineArray({{problem.Dimension}})]
                private struct GsaStorage
                {
                    private double _first;
                }
                """);
        }
    }
}
