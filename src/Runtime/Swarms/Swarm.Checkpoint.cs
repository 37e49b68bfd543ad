using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components;

// The swarm in a checkpoint. Everything is stored agent by agent, so it does not depend on the vector width.
public sealed partial class Swarm
{
    /// <summary>What every release can go on from. One that has room for fewer agents keeps the first ones.</summary>
    internal void Exchange(StateArchive archive)
    {
        int count = IsSettled ? Count : 0;
        archive.ExchangeLength("positions", ref count, Dimension);
        PointTable agents = archive.IsReading ? new PointTable(count, Dimension) : Current;
        ExchangeTable(archive, agents, new AgentRange(0, count));
        (long random, long evaluations, int restarts) = ((long)Random.State, Evaluations, Restarts);
        (double allowance, double left, bool isConstrained) = (Allowance, EvaluationsLeft, IsConstrained);
        archive.Exchange("random", ref random);
        archive.Exchange("evaluations", ref evaluations);
        archive.Exchange("restarts", ref restarts, 0, int.MaxValue);
        archive.Exchange("allowance", ref allowance);
        archive.Exchange("evaluations-left", ref left);
        archive.Exchange("is-constrained", ref isConstrained);
        archive.Require(
            evaluations is >= 0 and < long.MaxValue / 2 && allowance >= 1 && left is >= 0 and < 1e30,
            "its schedule is impossible");
        if (!archive.IsReading)
        {
            return;
        }

        Reset(Math.Min(count, Capacity));
        for (int agent = 0; agent < Count; agent++)
        {
            Trials.Put(agent, agents, agent);
            NoteScores(new AgentRange(agent, 1), agent);
        }

        Settle();
        (IsSettled, Random.State, Evaluations, Restarts) = (count > 0, (ulong)random, evaluations, restarts);
        (Allowance, EvaluationsLeft, IsConstrained) = (allowance, left, isConstrained);
    }

    /// <summary>The rest of the state, on which the same bits depend.</summary>
    internal void ExchangeSearch(StateArchive archive, AgentRange trials)
    {
        (int count, double slack, Score best) = (Count, Slack, BestScore);
        archive.Exchange("agents", ref count, IsSettled ? Count : 1, IsSettled ? Count : Capacity);
        archive.Exchange("slack", ref slack);
        archive.Exchange("best", BestRow);
        archive.Exchange("best-score", ref best);
        archive.Require(slack is >= 0 and < double.MaxValue, "its slack is negative");
        (Count, Slack, BestScore) = (count, slack, best);

        ExchangeOpening(archive);
        ExchangeTrials(archive, trials);
        archive.Exchange("masses", MassOfAgent.AsSpan(0, count));
        archive.Exchange("constants", Constants.AsSpan(0, count));
        archive.Exchange("alphas", Alphas);
        Streams.Exchange(archive.Within("streams"), count);
        ExchangeVelocities(archive);
        if (IsSettled && PersonalBests is not null)
        {
            ExchangeTable(archive.Within("personal-bests"), PersonalBests, new AgentRange(0, count));
        }

        // A ranking that was mended after shrinking may order equal agents differently from a new one.
        archive.Exchange("is-ranked", ref _isRanked);
        if (_isRanked)
        {
            archive.Exchange("ranking", _ranking.AsSpan(0, count), 0, count - 1);
            archive.Require(_ranking.Take(count).Distinct().Count() == count, "its ranking repeats an agent");
        }
    }

    internal void ExchangeTrials(StateArchive archive, AgentRange trials)
    {
        archive.Exchange("trials", Trials.RowsOf(trials));
        RequireInside(archive, Trials.RowsOf(trials));
    }

    private void ExchangeTable(StateArchive archive, PointTable table, AgentRange agents)
    {
        archive.Exchange("positions", table.RowsOf(agents));
        archive.Exchange("scores", table.Scores.AsSpan(0, agents.Count));
        RequireInside(archive, table.RowsOf(agents));
    }

    private void RequireInside(StateArchive archive, ReadOnlySpan<double> rows)
    {
        for (int index = 0; index < rows.Length; index++)
        {
            archive.Require(Confine(index % Dimension, rows[index]) == rows[index], "an agent lies outside its bounds");
        }
    }

    private void ExchangeVelocities(StateArchive archive)
    {
        double[] velocities =
            [.. Enumerable.Range(0, Count * Dimension).Select(index => Velocity(index / Dimension, index % Dimension))];
        archive.Exchange("velocities", velocities);
        for (int index = 0; index < velocities.Length; index++)
        {
            Velocity(index / Dimension, index % Dimension) = velocities[index];
        }
    }
}
