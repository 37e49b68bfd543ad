using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>
/// Reads a <c>[Constraint]</c> method, and matches it to the objective, which is null if it arrives at run time.
/// </summary>
internal sealed class ConstraintReader(IMethodSymbol? objective, CallReader calls, Findings findings)
{
    private const double DefaultTolerance = 1e-4;

    public ConstraintModel? Read(IMethodSymbol method)
    {
        if (method.FindAttribute("Constraint") is not { } attribute || SignatureReader.Read(method, findings) is not { } form)
        {
            return null;
        }

        if (!attribute.IsWellFormed())
        {
            findings.DeferToCompiler();
        }

        MethodForm expected = objective is null ? MethodForm.Span : SignatureReader.FormOf(objective);
        if (form != expected)
        {
            string parameters = expected switch
            {
                MethodForm.Span => "one ReadOnlySpan<double>",
                MethodForm.Lanes => "one ReadOnlySpan<Vector<double>>",
                _ => "some of the objective's named parameters",
            };
            findings.Report(
                Descriptors.BadSignature, method.Locations[0], method.Name, $"must have the objective's form; take {parameters}");
            return null;
        }

        foreach (AttributeData bounds in
            method.Parameters.Select(parameter => parameter.FindAttribute("Bounds")).OfType<AttributeData>())
        {
            findings.Report(
                Descriptors.BadBounds, bounds.Where(), "are on a constraint, where they do nothing; put them on the objective");
        }

        var coordinates = new EquatableArray<int>(form == MethodForm.Named ? method.Parameters.Select(Match) : []);
        return new ConstraintModel(calls.Read(method, form, coordinates), ReadTolerance(attribute));
    }

    private int Match(IParameterSymbol parameter)
    {
        IParameterSymbol? match = objective!.Parameters.FirstOrDefault(candidate => candidate.Name == parameter.Name);
        if (match is null || !SymbolEqualityComparer.Default.Equals(match.Type, parameter.Type))
        {
            IEnumerable<IParameterSymbol> choices =
                objective.Parameters.Where(choice => match is null || choice.Ordinal == match.Ordinal);
            findings.Report(
                Descriptors.UnknownParameter,
                parameter.Locations[0],
                match is null ? Respell(parameter) : null,
                $"{parameter.Type} {parameter.Name}",
                objective.Name,
                string.Join(" or ", choices.Select(choice => $"'{choice.Type} {choice.Name}'")));
        }

        return match?.Ordinal ?? 0;
    }

    /// <summary>
    /// Renames a parameter, if exactly one of the objective's that it does not take yet is spelt nearly the same.
    /// </summary>
    private Fix? Respell(IParameterSymbol parameter)
    {
        string[] near =
        [
            .. objective!.Parameters.Where(candidate => SymbolEqualityComparer.Default.Equals(candidate.Type, parameter.Type))
                .Select(candidate => candidate.Name)
                .Except(((IMethodSymbol)parameter.ContainingSymbol).Parameters.Select(taken => taken.Name))
                .Where(name => AreNear(name.ToUpperInvariant(), parameter.Name.ToUpperInvariant())),
        ];
        return near.Length == 1 ? new Fix(FixKind.RenameParameter, near[0]) : null;

        // Alike at both ends but for two letters, which covers one slip of the fingers.
        static bool AreNear(string a, string b)
        {
            int front = a.Zip(b, (x, y) => x == y).TakeWhile(same => same).Count();
            int back = a.Reverse().Zip(b.Reverse(), (x, y) => x == y).TakeWhile(same => same).Count();
            return front + back >= Math.Max(2, Math.Max(a.Length, b.Length) - 2) || a == b;
        }
    }

    private double? ReadTolerance(AttributeData attribute)
    {
        bool isEquality = attribute.Named("Equality") is true;
        double? tolerance = attribute.Named("Tolerance") as double?;
        if (tolerance is not null && !(isEquality && tolerance is >= 0 and <= double.MaxValue))
        {
            findings.Report(
                Descriptors.ParameterOutOfRange,
                attribute.WhereNamed("Tolerance"),
                "Tolerance",
                "Constraint",
                tolerance,
                isEquality ? "finite and at least 0" : "part of an equality with Equality = true, or remove it");
        }

        return isEquality ? tolerance ?? DefaultTolerance : null;
    }
}
