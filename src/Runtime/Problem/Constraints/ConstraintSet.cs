using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Constraints;

/// <summary>
/// A run's constraints: the declared ones, then those of the options, or else those that are told. Each point has a row
/// with all their values in that order.
/// </summary>
internal sealed class ConstraintSet
{
    /// <summary>The rows of the largest swarm must fit in one array.</summary>
    public const int MostValues = 100_000;

    private readonly List<PlacedConstraint> _all = [];
    private readonly List<PlacedConstraint> _preconditions = [];
    private readonly List<PlacedConstraint> _functions = [];
    private readonly List<PlacedConstraint> _outputs = [];
    private readonly List<int> _ownerOfValue = [];

    /// <summary>The number of values in a row.</summary>
    public int Count { get; private set; }

    /// <summary>The class's constraint methods.</summary>
    public IDeclaredConstraints<double> Methods { get; private set; } = NoConstraintMethods.Instance;

    /// <summary>The number of entries in the options.</summary>
    public int FromOptions { get; private set; }

    /// <summary>Whether any of those entries stands for outputs.</summary>
    public bool HasOutputsInOptions { get; private set; }

    /// <summary>Whether nothing describes the constraints, and they are only known through Tell.</summary>
    public bool IsToldOnly { get; private set; }

    /// <summary>In the order of testing: the class's methods, the options' functions, and last the outputs.</summary>
    public ReadOnlySpan<PlacedConstraint> Preconditions => CollectionsMarshal.AsSpan(_preconditions);

    /// <summary>How many of the first preconditions are methods of the class.</summary>
    public int DeclaredPreconditions { get; private set; }

    /// <summary>How many of the first preconditions are called before the objective.</summary>
    public int CalledPreconditions { get; private set; }

    /// <summary>The constraints with a delegate, other than preconditions.</summary>
    public ReadOnlySpan<PlacedConstraint> Functions => CollectionsMarshal.AsSpan(_functions);

    /// <summary>The number of values that come with the objective's.</summary>
    public int OutputValues { get; private set; }

    /// <summary>How far from 0 a value may be; null for an inequality.</summary>
    public double? ToleranceOf(int k) => OwnerOf(k).Definition.Tolerance;

    public bool IsPrecondition(int k) => OwnerOf(k).Definition.IsPrecondition;

    public ref readonly PlacedConstraint OwnerOf(int k) => ref CollectionsMarshal.AsSpan(_all)[_ownerOfValue[k]];

    public void Take(Declaration declaration, IReadOnlyList<RuntimeConstraint>? options)
    {
        _all.Clear();
        _preconditions.Clear();
        _functions.Clear();
        _outputs.Clear();
        _ownerOfValue.Clear();
        (Count, OutputValues, CalledPreconditions, IsToldOnly) = (0, 0, 0, false);
        foreach (DeclaredConstraint constraint in declaration.Constraints)
        {
            Add(constraint);
        }

        (Methods, DeclaredPreconditions) = (declaration.ConstraintMethods, CalledPreconditions);
        (FromOptions, int declaredOutputs) = (options?.Count ?? 0, _outputs.Count);
        for (int index = 0; index < FromOptions; index++)
        {
            Add(options![index].Definition);
        }

        HasOutputsInOptions = _outputs.Count > declaredOutputs;
    }

    /// <summary>Gives a run with no constraints this many inequalities.</summary>
    public void TakeTold(int count)
    {
        Add(new DeclaredConstraint { IsOutput = true, Count = count });
        IsToldOnly = true;
    }

    /// <summary>Copies the values that came with the objective's to their places.</summary>
    public void PlaceOutputs(ReadOnlySpan<double> outputs, Span<double> row)
    {
        foreach (ref readonly PlacedConstraint output in CollectionsMarshal.AsSpan(_outputs))
        {
            outputs[..output.Count].CopyTo(output.In(row));
            outputs = outputs[output.Count..];
        }
    }

    /// <summary>The place in <see cref="Preconditions"/> of the first that fails, or null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int? FirstFailed(ReadOnlySpan<double> row)
    {
        ReadOnlySpan<PlacedConstraint> preconditions = Preconditions;
        for (int place = 0; place < preconditions.Length; place++)
        {
            if (!preconditions[place].Holds(row))
            {
                return place;
            }
        }

        return null;
    }

    /// <summary>Erases what is not computed once this precondition has failed, in case it was told all the same.</summary>
    public void EraseAfter(int failed, Span<double> row)
    {
        foreach (ref readonly PlacedConstraint constraint in CollectionsMarshal.AsSpan(_all))
        {
            if (!constraint.Definition.IsPrecondition)
            {
                constraint.In(row).Fill(double.NaN);
            }
        }

        foreach (ref readonly PlacedConstraint later in Preconditions[(failed + 1)..])
        {
            later.In(row).Fill(double.NaN);
        }
    }

    /// <summary>The constraints that a point is judged by: the precondition that it failed, or else all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<PlacedConstraint> Judging(ReadOnlySpan<double> row) =>
        FirstFailed(row) is { } failed ? Preconditions.Slice(failed, 1) : CollectionsMarshal.AsSpan(_all);

    /// <summary>What a point misses the constraints by, in total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ViolationOf(ReadOnlySpan<double> row)
    {
        double total = 0;
        foreach (ref readonly PlacedConstraint constraint in Judging(row))
        {
            total = constraint.AddViolation(total, row);
        }

        return total;
    }

    /// <summary>The same for a point in each lane, where every precondition holds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> ViolationOf(ReadOnlySpan<Vector<double>> rows)
    {
        Vector<double> total = Vector<double>.Zero;
        foreach (ref readonly PlacedConstraint constraint in CollectionsMarshal.AsSpan(_all))
        {
            foreach (Vector<double> value in rows.Slice(constraint.First, constraint.Count))
            {
                total = constraint.Definition.AddViolation(total, value);
            }
        }

        return total;
    }

    /// <summary>
    /// Orders the points that have no value, the best lowest. Passing one more precondition outweighs any violation, or a
    /// swarm would gather where the first just fails, since the others are not seen from there.
    /// </summary>
    public double RankWithoutValue(ReadOnlySpan<double> row, double violation)
    {
        if (_preconditions.Count == 0)
        {
            return violation;
        }

        // The bits of a positive double rise with it, so this lies in [0, 1) and is equally fine at every scale.
        double share = BitConverter.DoubleToInt64Bits(Math.Abs(violation)) / (double)long.MaxValue;
        return _preconditions.Count - (FirstFailed(row) ?? _preconditions.Count) + share;
    }

    private void Add(DeclaredConstraint constraint)
    {
        var placed = new PlacedConstraint(constraint, Count);
        for (; Count < placed.End; Count++)
        {
            _ownerOfValue.Add(_all.Count);
        }

        _all.Add(placed);
        if (constraint.IsOutput)
        {
            _outputs.Add(placed);
            OutputValues += placed.Count;
        }

        if (constraint.IsPrecondition)
        {
            _preconditions.Insert(constraint.IsOutput ? _preconditions.Count : CalledPreconditions++, placed);
        }
        else if (constraint.OfPoint is not null)
        {
            _functions.Add(placed);
        }
    }
}
