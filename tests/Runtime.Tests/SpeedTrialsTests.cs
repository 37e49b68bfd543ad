using Gsa.Gen.Running;

namespace Gsa.Gen.Tests;

public class SpeedTrialsTests
{
    [Theory]
    [InlineData("ss", false)]
    [InlineData("sss", true)]
    [InlineData("ssfss", false)]
    [InlineData("sssff", true)]
    [InlineData("sssfff", false)]
    public void Three_trials_in_a_row_change_the_choice(string slowerOrFaster, bool areSlower)
    {
        var trials = new SpeedTrials();
        foreach (char outcome in slowerOrFaster)
        {
            trials.Record(inVectors: outcome == 's' ? 3 : 1, oneByOne: 2);
        }

        Assert.Equal(areSlower, trials.VectorsAreSlower);
    }

    [Fact]
    public void Only_a_contrary_trial_is_repeated_at_once()
    {
        var trials = new SpeedTrials();
        trials.Record(inVectors: 3, oneByOne: 2);
        Assert.True(trials.IsDue());
        trials.Record(inVectors: 1, oneByOne: 2);
        Assert.DoesNotContain(Enumerable.Range(0, 200), _ => trials.IsDue());
    }
}
