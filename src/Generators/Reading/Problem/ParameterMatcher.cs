using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Finds the objective's named parameter that a constraint takes.</summary>
internal sealed class ParameterMatcher(IMethodSymbol objective, Findings findings)
{
    private readonly IParameterSymbol[] _inputs = objective.Inputs();

    /// <summary>Its place among the objective's inputs.</summary>
    public int Match(IParameterSymbol parameter)
    {
        int place = Array.FindIndex(_inputs, candidate => candidate.Name == parameter.Name);
        if (place < 0 || !_inputs[place].Type.IsSame(parameter.Type))
        {
            IParameterSymbol[] choices = place < 0 ? _inputs : [_inputs[place]];
            findings.Report(
                Descriptors.UnknownParameter,
                parameter.Locations[0],
                place < 0 ? Respell(parameter) : null,
                $"{parameter.Type} {parameter.Name}",
                objective.Name,
                string.Join(" or ", choices.Select(choice => $"'{choice.Type} {choice.Name}'")));
        }

        return Math.Max(0, place);
    }

    /// <summary>
    /// Renames a parameter, if exactly one of the objective's that it does not take yet is spelt nearly the same.
    /// </summary>
    private Fix? Respell(IParameterSymbol parameter)
    {
        string[] near =
        [
            .. _inputs.Where(candidate => candidate.Type.IsSame(parameter.Type))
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
}
