using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Swarms;

/// <summary>How close together a swarm is, in terms that have no units.</summary>
internal static class Spread
{
    private const double Rounding = 4e-16;

    /// <summary>Whether the agents have nothing left to tell each other.</summary>
    public static bool HasCollapsed(Swarm swarm) => !swarm.HasSlack && (AreEqual(swarm.Scores) || IsWithin(swarm, 1e-15));

    /// <summary>Whether all agents are within a share of the box's width of the first, along every coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool IsWithin(Swarm swarm, double share)
    {
        ReadOnlySpan<double> first = swarm.Position(0);
        for (int agent = 1; agent < swarm.Count; agent++)
        {
            ReadOnlySpan<double> position = swarm.Position(agent);
            for (int d = 0; d < position.Length; d++)
            {
                double allowed = (share * (swarm.Upper[d] - swarm.Lower[d])) + (Rounding * Math.Abs(first[d]));
                if (Math.Abs(position[d] - first[d]) > allowed && !swarm.DecodeAlike(d, position[d], first[d]))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>Whether the scores differ by no more than rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool AreEqual(ReadOnlySpan<Score> scores)
    {
        Score first = scores[0];
        foreach (Score score in scores)
        {
            if (!AreClose(score.Violation, first.Violation) || !AreClose(score.Value, first.Value))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The root mean square offset from the swarm's centre, with each coordinate as a share of its width.</summary>
    public static double Measure(Swarm swarm)
    {
        double squares = 0;
        for (int d = 0; d < swarm.Dimension; d++)
        {
            double width = swarm.Upper[d] - swarm.Lower[d], origin = swarm.Position(0)[d], sum = 0, sumOfSquares = 0;
            for (int agent = 1; width > 0 && agent < swarm.Count; agent++)
            {
                double offset = (swarm.Position(agent)[d] - origin) / width;
                (sum, sumOfSquares) = (sum + offset, sumOfSquares + (offset * offset));
            }

            squares += sumOfSquares - (sum * sum / swarm.Count);
        }

        return Math.Sqrt(Math.Max(0, squares) / swarm.Count / swarm.Dimension);
    }

    private static bool AreClose(double a, double b) =>
        a == b || Math.Abs(a - b) <= Rounding * Math.Min(Math.Abs(a), Math.Abs(b));
}
