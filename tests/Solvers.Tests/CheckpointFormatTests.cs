using System.IO.Compression;

namespace Gsa.Gen.Tests;

/// <summary>Stored checkpoints: old ones must open, and damaged ones must be refused.</summary>
public partial class CheckpointFormatTests
{
    private static readonly byte[] Version1 =
        File.ReadAllBytes(Path.Combine(Repository.Root, "tests/Solvers.Tests/Fixtures/version-1.checkpoint"));

    /// <summary>The fixture must never be written again: it stands for the files that users keep.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_version_1_file_restores_its_best_point_swarm_bounds_and_budget(bool afterTheAlgorithmChanged)
    {
        OrderedDictionary<string, byte[]> sections = CheckpointFile.Parse(Version1);
        Assert.Equal(Version1, CheckpointFile.Build(sections));
        byte[] changed = CheckpointFile.Build(sections
            .Where(section => !section.Key.StartsWith("search/", StringComparison.Ordinal))
            .SkipLast(1)
            .Append(new("search/algorithm", [.. "another"u8]))
            .Append(new("search/unknown", [1]))
            .Append(new("end", [])));
        var solver = new Stored();

        solver.Load(new MemoryStream(afterTheAlgorithmChanged ? changed : Version1));

        Assert.Equal(
            "1.4839082 at (Width = 1.5244587, Rate = 2.4570024, Count = 3) after 311 evaluations (running, seed 7)",
            solver.Best.ToString());
        OrderedDictionary<string, byte[]> again = CheckpointFile.Parse(CheckpointTests.Save(solver));
        Assert.All(
            ["swarm/positions", "swarm/scores", "bounds/lower", "bounds/upper"],
            name => Assert.Equal(sections[name], again[name]));
        while (solver.Step())
        {
        }

        Assert.Equal((5000, 3, true), (solver.Best.Evaluations, solver.Best.Position.Count, solver.Best.IsFeasible));
        Assert.Equal(1.25, solver.Best.Value, 1e-6);
    }

    [Fact]
    public void A_later_version_and_a_foreign_file_are_told_apart()
    {
        Assert.Contains("version 2", Refusal(new Stored(), [.. Version1[..8], 2, .. Version1[9..]]));
        Assert.Contains("not a Gsa.Gen checkpoint", Refusal(new Stored(), [.. "function,value\n1,2"u8]));
    }

    [Fact]
    public void Any_truncation_or_mutation_is_refused_cheaply_and_leaves_the_run_as_it_was()
    {
        var solver = new Stored();
        solver.Load(new MemoryStream(Version1));
        byte[] before = CheckpointTests.Save(solver);
        var random = new Random(1);
        for (int attempt = 0; attempt < 1500; attempt++)
        {
            int at = attempt < 300 ? attempt / 4 : random.Next(Version1.Length);
            byte[] damaged = (attempt % 4) switch
            {
                0 => Version1[..at],
                1 => [.. Version1[..at], (byte)(Version1[at] ^ (1 << random.Next(8))), .. Version1[(at + 1)..]],
                2 => [.. Version1[..at], .. Version1[(at + 1)..]],
                _ => [.. Version1[..at], 0xF0, 0xFF, 0xFF, 0x7E, .. Version1[at..]],
            };
            long allocated = GC.GetAllocatedBytesForCurrentThread();
            Assert.Matches("truncated|damaged|not a Gsa.Gen", Refusal(solver, damaged, isSeekable: attempt % 8 < 4));
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - allocated, 0, 1_000_000);
        }

        Assert.Equal(before, CheckpointTests.Save(solver));
    }

    [Theory]
    [InlineData("Auto", false)]
    [InlineData("Auto", true)]
    [InlineData("Everything", false)]
    [InlineData("HpsoGsa", false)]
    public void Nonsense_with_valid_checksums_is_refused_or_runs_safely(string name, bool isConstrained)
    {
        SolveOptions options = Catalogue.Box with
        {
            Constraints = isConstrained ? [RuntimeConstraint.EqualToZero(x => (x[0] * x[1]) - 99)] : null,
        };
        long[] nonsense =
        [
            0, 1, -1, 2, 3, 7, 60, int.MaxValue, long.MaxValue, long.MinValue,
            .. new[] { double.NaN, double.PositiveInfinity, -1, 1e300 }.Select(BitConverter.DoubleToInt64Bits),
        ];
        var random = new Random(1);
        ISolver solver = Catalogue.Create(name);
        int refused = 0;
        for (int attempt = 0; attempt < 1500; attempt++)
        {
            solver.Start(options with { MaxEvaluations = attempt % 2 == 0 ? 600 : 6000 });
            _ = Enumerable.Range(0, random.Next(90)).All(_ => solver.Step(Functions.Skewed));
            OrderedDictionary<string, byte[]> sections = CheckpointFile.Parse(CheckpointTests.Save(solver));
            (string section, byte[] data) = sections.GetAt(random.Next(1, sections.Count - 1));
            sections[section] = data.Length < 8 || attempt % 10 == 0 ? data[..(data.Length / 2)] : data;
            _ = data.Length >= 8 && BitConverter.TryWriteBytes(
                data.AsSpan(8 * random.Next(data.Length / 8)), nonsense[random.Next(nonsense.Length)]);

            Exception? fault = Record.Exception(() =>
            {
                solver.Load(new MemoryStream(CheckpointFile.Build(sections)), options);
                _ = Enumerable.Range(0, 60).All(_ =>
                    solver.Step(x => x.ToArray().All(double.IsFinite) ? Functions.Skewed(x) : throw new FormatException()));
            });

            // With that flag set, the file is a sound one whose constraints were told, and Step declines it.
            bool needsTell = section == "swarm/is-constrained" && fault is InvalidOperationException;
            Assert.True(fault is null or InvalidDataException || needsTell, $"{section}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 100, 1400);
    }

    private static string Refusal(ISolver solver, byte[] file, bool isSeekable = true)
    {
        using var stream = new MemoryStream();
        using (var compressor = new DeflateStream(stream, CompressionLevel.NoCompression, leaveOpen: true))
        {
            compressor.Write(file);
        }

        stream.Position = 0;
        using Stream source = isSeekable ? new MemoryStream(file) : new DeflateStream(stream, CompressionMode.Decompress);
        return Assert.Throws<InvalidDataException>(() => solver.Load(source)).Message;
    }

    [Solver, KeepBetter(Turnover = 0.5), Without(Slot.Slack)]
    private sealed partial class Stored
    {
        [Minimize]
        private static double Cost(double width, [Bounds(1e-3, 1e3, Log = true)] double rate, [Bounds(0, 9)] int count) =>
            ((width - 1) * (width - 1)) + ((rate - 2) * (rate - 2)) + ((count - 3) * (count - 3)) + 1;

        [Constraint] private static double Wide(double width) => 1.5 - width;
    }
}
