using Gsa.Gen.Constraints;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Finish;

/// <summary>
/// Judges a point by its value plus each violation times a penalty. The penalties follow the multipliers, which absorb the
/// scales of the constraints, so those do not matter.
/// </summary>
internal sealed class Merit(ConstraintSet constraints, Linearization model, int room)
{
    private readonly double[] _multipliers = new double[room];
    private readonly double[] _penalties = new double[room];
    private readonly double[] _margins = new double[room];

    /// <summary>How far inside each constraint to aim.</summary>
    public Span<double> Margins => _margins.AsSpan(0, constraints.Count);

    public void Clear() => Array.Clear(_penalties);

    /// <summary>Takes a step's multipliers, and returns the penalty on the present point. The rule is Powell's.</summary>
    public double Follow(QuadraticProgram program)
    {
        double total = 0;
        for (int k = 0; k < constraints.Count; k++)
        {
            double needed = 1.5 * Math.Abs(_multipliers[k] = program.Multiplier(k));
            _penalties[k] = Math.Max(needed, (_penalties[k] + needed) / 2);
            total += _penalties[k] * Excess(k, model.Values[k]);
        }

        return total;
    }

    /// <summary>Not finite if the outputs lack one that is known at the present point.</summary>
    public double Of(ReadOnlySpan<double> outputs)
    {
        double merit = model.HasValue ? outputs[constraints.Count] : 0;
        for (int k = 0; k < constraints.Count; k++)
        {
            merit += _penalties[k] * Excess(k, outputs[k]);
        }

        return merit;
    }

    /// <summary>How far the outputs after a step are from what the slopes foretold, in terms of merit.</summary>
    public double Surprise(ReadOnlySpan<double> outputs, ReadOnlySpan<double> step)
    {
        double surprise = model.HasValue ? Math.Abs(model.Error(constraints.Count, outputs, step)) : 0;
        for (int k = 0; k < constraints.Count; k++)
        {
            surprise += _penalties[k] > 0 ? _penalties[k] * Math.Abs(model.Error(k, outputs, step)) : 0;
        }

        return double.IsNaN(surprise) ? double.PositiveInfinity : surprise;
    }

    public void LagrangianSlopes(Span<double> slopes)
    {
        model.Slopes(constraints.Count).CopyTo(slopes);
        for (int k = 0; k < constraints.Count; k++)
        {
            if (_multipliers[k] != 0)
            {
                Dense.AddScaled(slopes, model.Slopes(k), _multipliers[k], slopes);
            }
        }
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("multipliers", _multipliers.AsSpan(0, constraints.Count));
        archive.Exchange("penalties", _penalties.AsSpan(0, constraints.Count));
        archive.Exchange("margins", Margins);
    }

    private double Excess(int k, double value) => !double.IsFinite(model.Values[k]) ? 0
        : Math.Max(0, (constraints.ToleranceOf(k) is { } tolerance ? Math.Abs(value) - tolerance : value) + _margins[k]);
}
