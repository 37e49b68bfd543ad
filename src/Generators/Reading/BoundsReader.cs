using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads and checks a <c>[Bounds]</c> attribute.</summary>
internal static class BoundsReader
{
    public static BoundsModel? Read(ISymbol owner, Findings findings)
    {
        if (owner.FindAttribute("Bounds") is not { } attribute)
        {
            return null;
        }

        if (attribute.Positional(0) is not double lower || attribute.Positional(1) is not double upper)
        {
            findings.DeferToCompiler();
            return null;
        }

        if (!(Math.Abs(lower) <= Limits.Bound))
        {
            Refuse(0, Unusable(lower));
        }
        else if (!(Math.Abs(upper) <= Limits.Bound))
        {
            Refuse(1, Unusable(upper));
        }
        else if (lower > upper)
        {
            Refuse(0, $"are reversed; write [Bounds({CSharpText.Literal(upper)}, {CSharpText.Literal(lower)})]");
        }

        return new BoundsModel(lower, upper);

        void Refuse(int argument, string reason) =>
            findings.Report(Descriptors.BadBounds, attribute.WherePositional(argument)!, reason);
    }

    private static string Unusable(double bound) =>
        $"include {CSharpText.Literal(bound)}; write finite numbers within ±{CSharpText.Literal(Limits.Bound)} around the answer";
}
