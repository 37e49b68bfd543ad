namespace Gsa.Gen.Tests;

/// <summary>Asynchronous runs that are stepped, fail, or are saved.</summary>
public class AsynchronousTests
{
    [Fact]
    public async Task A_failed_call_is_reported_and_the_run_goes_on_from_a_checkpoint_to_the_same_bits()
    {
        string expected = new Catalogue.Auto().Run(Functions.Skewed, Catalogue.Box).Bits();
        var thrown = new FormatException();
        int calls = 0;
        async Task<double> Flaky(ReadOnlyMemory<double> x, CancellationToken token)
        {
            await Task.Yield();
            return Interlocked.Increment(ref calls) == 700 ? throw thrown : Functions.Skewed(x.Span);
        }

        Catalogue.Auto first = new(), second = new();
        SolveOptions options = Catalogue.Box with { MaxDegreeOfParallelism = 4 };
        Assert.Same(thrown, await Assert.ThrowsAsync<FormatException>(() => first.SolveAsync(Flaky, options)));
        Assert.Equal(calls - 1, first.Best.Evaluations);

        second.Load(new MemoryStream(CheckpointTests.Save(first)), options);
        for (long iteration = second.Best.Iterations; await second.StepAsync(Flaky); iteration++)
        {
            Assert.InRange(second.Best.Iterations, iteration, iteration + 1);
        }

        Assert.Equal((expected, 3001), (((ISolver)second).Best.Bits(), calls));
    }

    [Fact]
    public async Task A_step_needs_a_run() =>
        await Assert.ThrowsAsync<InvalidOperationException>(() => new Catalogue.Auto().StepAsync((_, _) => Task.FromResult(0.0)));
}
