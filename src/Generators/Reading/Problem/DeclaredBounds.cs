using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>A <c>[Bounds]</c> attribute that describes a range that can be searched.</summary>
internal sealed record DeclaredBounds(BoundsModel Model, AttributeData Attribute)
{
    /// <summary>Null if the symbol has no bounds, or bad ones.</summary>
    public static DeclaredBounds? Read(ISymbol owner, Findings findings)
    {
        if (owner.FindAttribute("Bounds") is not { } attribute)
        {
            return null;
        }

        if (!attribute.IsWellFormed()
            || attribute.Positional(0) is not double lower
            || attribute.Positional(1) is not double upper)
        {
            findings.DeferToCompiler();
            return null;
        }

        double? step = attribute.Named("Step") as double?;
        var bounds = new DeclaredBounds(new BoundsModel(lower, upper, attribute.Named("Log") is true, step), attribute);
        double largest = bounds.Model.Log ? double.MaxValue : Limits.Bound;
        if (!(Math.Abs(lower) <= largest && Math.Abs(upper) <= largest))
        {
            bounds.Refuse(Math.Abs(lower) <= largest ? 1 : 0, Unusable(Math.Abs(lower) <= largest ? upper : lower), findings);
        }
        else if (lower > upper)
        {
            string advice = $"write [Bounds({CSharpText.Literal(upper)}, {CSharpText.Literal(lower)})]";
            bounds.Refuse(0, $"are reversed; {advice}", findings, new Fix(FixKind.SwapArguments));
        }
        else if (bounds.Model.Log && lower <= 0)
        {
            bounds.Refuse(0, "are not positive, as a log scale must be; raise the lower one, or remove Log", findings);
        }
        else if (step is not (null or (> 0 and <= double.MaxValue)))
        {
            bounds.RefuseStep("; make it positive and finite, or remove it", findings);
        }
        else if (Math.Max(Math.Abs(lower), Math.Abs(upper)) / step > Limits.Steps)
        {
            bounds.RefuseStep(", which is too fine for numbers of their size; raise it, or remove it", findings);
        }
        else
        {
            return bounds;
        }

        return null;
    }

    public void CheckForInteger(string parameter, Findings findings)
    {
        if (Math.Ceiling(Model.Lower) > Math.Floor(Model.Upper))
        {
            Refuse(0, $"hold no whole number for '{parameter}'; widen them, or make it a double", findings);
        }
        else if (Model.Lower < int.MinValue || Model.Upper > int.MaxValue)
        {
            Refuse(
                Model.Lower < int.MinValue ? 0 : 1,
                $"do not fit the int '{parameter}'; narrow them, or make it a double",
                findings);
        }
        else if (Model.Step % 1 > 0)
        {
            RefuseStep($", but '{parameter}' takes whole numbers; make the step whole, or the parameter a double", findings);
        }
    }

    public void Refuse(int argument, string reason, Findings findings, Fix? fix = null) =>
        findings.Report(Descriptors.BadBounds, Attribute.WherePositional(argument), fix, reason);

    private void RefuseStep(string reason, Findings findings) => findings.Report(
        Descriptors.BadBounds, Attribute.WhereNamed("Step"), $"have Step = {CSharpText.Literal(Model.Step)}{reason}");

    private static string Unusable(double bound) =>
        $"include {CSharpText.Literal(bound)}; write finite numbers within ±{CSharpText.Literal(Limits.Bound)}. "
        + "If you know no bounds, write very wide ones and pass an InitialGuess, from which the search starts at its own scale";
}
