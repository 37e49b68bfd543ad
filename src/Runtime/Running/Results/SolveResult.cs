using System.Globalization;
using System.Text.Json.Serialization;
using Gsa.Gen.Kernels;
using Gsa.Gen.Results;

namespace Gsa.Gen;

/// <summary>The outcome of a run. It owns its data, so it stays valid after the solver is used again.</summary>
/// <typeparam name="TPosition">The solver's generated position type.</typeparam>
[JsonConverter(typeof(ResultJson))]
public readonly struct SolveResult<TPosition> : IJsonValue
    where TPosition : struct
{
    /// <summary>
    /// The best value seen, as the objective returned it at <see cref="Position"/>; NaN if there was none. If no point was
    /// feasible, it is that of the least violating one.
    /// </summary>
    public double Value { get; internal init; }

    /// <summary>Where <see cref="Value"/> was found. Every coordinate is NaN if no point was evaluated.</summary>
    public TPosition Position { get; internal init; }

    /// <summary>The number of points evaluated.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The number of iterations in which points were evaluated. Placing the swarm is the first.</summary>
    public long Iterations { get; internal init; }

    /// <summary>Whether <see cref="Position"/> has a valid value and meets every constraint.</summary>
    public bool IsFeasible { get; internal init; }

    /// <summary>The total amount by which <see cref="Position"/> misses the constraints; 0 if they hold.</summary>
    public double Violation { get; internal init; }

    /// <summary>Which constraints <see cref="Position"/> misses, and by how much.</summary>
    public MissedConstraints Missed { get; internal init; }

    /// <summary>The seed of the run. Pass it as <see cref="SolveOptions.Seed"/> to repeat the run.</summary>
    public long Seed { get; internal init; }

    /// <summary>Why the run ended.</summary>
    public StopReason StopReason { get; internal init; }

    /// <summary>A one-line summary, the same in every culture.</summary>
    public override string ToString()
    {
        string answer = double.IsNaN(Value)
            ? "No value"
            : string.Create(CultureInfo.InvariantCulture, $"{Value:G8} at {Position}{(IsFeasible ? "" : ", infeasible,")}");
        string unit = Evaluations == 1 ? "evaluation" : "evaluations";
        string state = StopReason != StopReason.None ? $"stopped by {StopReason}" : Evaluations > 0 ? "running" : "not begun";
        string missed = Missed.Count == 0 ? "" : $", missing {Missed}";
        return string.Create(CultureInfo.InvariantCulture, $"{answer} after {Evaluations} {unit} ({state}, seed {Seed}){missed}");
    }

    JsonConverter IJsonValue.CreateConverter() => new SolveResultConverter<TPosition>();
}
