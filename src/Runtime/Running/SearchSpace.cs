using System.Runtime.CompilerServices;
using Gsa.Gen.Components;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Running;

/// <summary>
/// Maps between the user's coordinates and the continuous box that the swarm moves in. A log-scaled coordinate is
/// searched as its logarithm. A whole number owns the half unit on either side, so the ends get as much room as the rest.
/// </summary>
internal sealed class SearchSpace
{
    private readonly Swarm _swarm;
    private readonly Variable[] _variables;

    public SearchSpace(Swarm swarm, Declaration declaration)
    {
        _swarm = swarm;
        _variables = swarm.Variables;
        Lower = new double[swarm.Dimension];
        Upper = new double[swarm.Dimension];
        IsIdentity = true;
        for (int d = 0; d < _variables.Length; d++)
        {
            _variables[d] = declaration.VariableAt(d);
            IsIdentity &= !_variables[d].IsWhole && !_variables[d].Log;
        }
    }

    /// <summary>Whether the swarm's points can be handed to the objective as they are.</summary>
    public bool IsIdentity { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public void SetBounds(int d, double lower, double upper)
    {
        bool isWhole = _variables[d].IsWhole;
        (Lower[d], Upper[d]) = isWhole ? (Math.Ceiling(lower) + 0.0, Math.Floor(upper) + 0.0) : (lower, upper);
        _swarm.LowerBounds[d] = Encode(d, isWhole ? Lower[d] - 0.5 : lower);
        _swarm.UpperBounds[d] = Math.Max(_swarm.LowerBounds[d], Encode(d, isWhole ? Upper[d] + 0.5 : upper));
    }

    public void Encode(ReadOnlySpan<double> point, Span<double> searched)
    {
        for (int d = 0; d < point.Length; d++)
        {
            searched[d] = Encode(d, point[d]);
        }
    }

    /// <summary>Decodes any number of points, one after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decode(ReadOnlySpan<double> searched, Span<double> points)
    {
        for (int start = 0; start < searched.Length; start += _variables.Length)
        {
            for (int d = 0; d < _variables.Length; d++)
            {
                double x = searched[start + d];
                if (_variables[d].Log)
                {
                    x = x <= _swarm.LowerBounds[d] ? Lower[d] : x >= _swarm.UpperBounds[d] ? Upper[d] : PortableMath.Exp(x);
                }

                points[start + d] = Math.Clamp(_variables[d].IsWhole ? Math.Floor(x + 0.5) : x, Lower[d], Upper[d]);
            }
        }
    }

    private double Encode(int d, double x) => _variables[d].Log ? PortableMath.Log(x) : x;
}
