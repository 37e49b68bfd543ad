namespace Gsa.Gen.Problems;

internal sealed class ClassicProblem(string name, ClassicDefinition definition)
    : Problem(name, definition.Lower, definition.Upper, definition.Optimum, definition.Position)
{
    private readonly Formula _formula = definition.Formula;

    private protected override double ValueAt(ReadOnlySpan<double> x) => _formula(x);
}
