using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>
/// Reads the <c>[Constraint]</c> methods and the outputs of the objective, which is null if it arrives at run time. Their
/// values are numbered in the order that they are read.
/// </summary>
internal sealed class ConstraintReader(
    IMethodSymbol? objective, MethodForm form, SignatureReader signatures, CallReader calls, Findings findings)
{
    private const double DefaultTolerance = 1e-4;

    private readonly List<ConstraintModel> _models = [];
    private readonly Dictionary<int, ValuesModel> _outputOfOrdinal = [];
    private readonly ParameterMatcher? _matcher = form == MethodForm.Named ? new(objective!, findings) : null;
    private int _nextValue;

    public EquatableArray<ConstraintModel> Models => new(_models);

    public void Read(IMethodSymbol method)
    {
        if (method.IsSame(objective))
        {
            foreach (IParameterSymbol output in method.Parameters.Where(parameter => parameter.OutputMark() is not null))
            {
                ReadOutput(output);
            }
        }

        if (method.FindAttribute("Constraint") is { } mark)
        {
            ReadMethod(method, mark);
        }
    }

    /// <summary>For a parameter of the objective, once that has been read.</summary>
    public ArgumentModel ArgumentOfObjective(IParameterSymbol parameter) =>
        _outputOfOrdinal.TryGetValue(parameter.Ordinal, out ValuesModel? values) ? new OutputArgument(values) : Input(parameter);

    private ArgumentModel Input(IParameterSymbol parameter) =>
        _matcher is null ? new PointArgument() : new VariableArgument(_matcher.Match(parameter));

    private void ReadOutput(IParameterSymbol output)
    {
        AttributeData mark = output.OutputMark()!;
        ConstraintModel constraint = ReadMark(output.Name, mark);
        if (constraint.IsPrecondition && constraint.Tolerance is null)
        {
            Refuse(mark, "Precondition", "a method of its own, since an output is only known once the objective has run");
        }

        RefuseBounds([output]);
        _outputOfOrdinal.Add(output.Ordinal, constraint.Values);
        _models.Add(constraint);
    }

    private void ReadMethod(IMethodSymbol method, AttributeData mark)
    {
        bool mayTakeGroup = form == MethodForm.Named && objective!.Inputs().Any(input => input.Type.GroupElement().IsDouble());
        if (signatures.ReadConstraint(method, mayTakeGroup) is not { } own || RefuseBounds(method.Parameters))
        {
            return;
        }

        if (own != form)
        {
            string parameters = form switch
            {
                MethodForm.Span => "one ReadOnlySpan<double>",
                MethodForm.Lanes => "one ReadOnlySpan<Vector<double>>",
                _ => "some of the objective's named parameters",
            };
            findings.Report(
                Descriptors.BadSignature, method.Locations[0], method.Name, $"must have the objective's form; take {parameters}");
            return;
        }

        ConstraintModel constraint = ReadMark(method.Name, mark);
        MethodModel call = calls.Read(
            method, form, parameter => parameter.OutputMark() is null ? Input(parameter) : new OutputArgument(constraint.Values));
        _models.Add(constraint with { Method = call });
    }

    private bool RefuseBounds(IEnumerable<IParameterSymbol> parameters)
    {
        AttributeData[] all = [.. parameters.Select(parameter => parameter.FindAttribute("Bounds")).OfType<AttributeData>()];
        foreach (AttributeData bounds in all)
        {
            findings.Report(
                Descriptors.BadBounds, bounds.Where(), "are on a constraint, where they do nothing; put them on the objective");
        }

        return all.Length > 0;
    }

    private ConstraintModel ReadMark(string name, AttributeData mark)
    {
        bool isEquality = mark.Named("Equality") is true, isPrecondition = mark.Named("Precondition") is true;
        double? tolerance = mark.Named("Tolerance") as double?;
        if (tolerance is not null && !(isEquality && tolerance is >= 0 and <= double.MaxValue))
        {
            string advice = isEquality ? "finite and at least 0" : "part of an equality with Equality = true, or remove it";
            Refuse(mark, "Tolerance", advice);
        }

        if (isEquality && isPrecondition)
        {
            Refuse(mark, "Precondition", "part of an inequality, since a search would hardly ever meet an equality by chance");
        }

        int? count = mark.Named("Count") as int?;
        if (count < 1 || count > Limits.ConstraintValues - _nextValue)
        {
            Refuse(mark, "Count", $"at least 1, with at most {Limits.ConstraintValues} constraint values in all");
            count = 1;
        }

        var values = new ValuesModel(_nextValue, count);
        _nextValue += count ?? 1;
        return new ConstraintModel(name, values, isEquality ? tolerance ?? DefaultTolerance : null, isPrecondition);
    }

    private void Refuse(AttributeData mark, string property, string advice) => findings.Report(
        Descriptors.ParameterOutOfRange, mark.WhereNamed(property), property, "Constraint", mark.Named(property)!, advice);
}
