using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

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
            writer.Line("private readonly GsaStorage _gsaStorage;");
            string text = "_gsaStorage";
            if (problem.IsNamed)
            {
                WriteProperties(writer, problem);
                text = string.Join(
                    ", ", problem.Variables.Select(variable => $"(\"{variable.Property}\", {Property(variable)})"));
            }

            const string SameCoordinates =
                "global::System.MemoryExtensions.SequenceEqual(_gsaStorage[..], other._gsaStorage[..])";
            writer.Paragraph($$"""
                /// <summary>One coordinate, from 0 to {{problem.Dimension - 1}}.</summary>
                [global::System.Runtime.CompilerServices.IndexerName("GsaCoordinate")]
                public double this[int index] => _gsaStorage[index];

                /// <summary>Copies the coordinates to a new array.</summary>
                public double[] ToArray() => _gsaStorage[..].ToArray();

                /// <summary>Copies the coordinates without allocating.</summary>
                public void CopyTo(global::System.Span<double> destination) => _gsaStorage[..].CopyTo(destination);

                /// <inheritdoc/>
                public bool Equals({{Name}} other) => {{SameCoordinates}};

                /// <inheritdoc/>
                public override bool Equals(object? obj) => obj is {{Name}} other && Equals(other);

                /// <inheritdoc/>
                public override int GetHashCode() => global::System.HashCode.Combine(_gsaStorage[0], _gsaStorage[^1]);

                /// <inheritdoc/>
                public override string ToString() => global::Gsa.Gen.Kernels.PositionText.Format({{text}});

                [global::System.Runtime.CompilerServices.InlineArray({{problem.Dimension}})]
                private struct GsaStorage
                {
                    private double _first;
                }
                """);
        }
    }

    private static string Property(VariableModel variable) => CSharpText.Identifier(variable.Property!);

    private static void WriteProperties(SourceWriter writer, ProblemModel problem)
    {
        for (int d = 0; d < problem.Dimension; d++)
        {
            VariableModel variable = problem.Variables[d];
            writer.Paragraph($"""
                /// <summary>The objective's parameter of this name: coordinate {d}.</summary>
                {variable.Access} {variable.TypeName} {Property(variable)} => {Calls.Convert(variable, $"_gsaStorage[{d}]")};
                """);
        }
    }
}
