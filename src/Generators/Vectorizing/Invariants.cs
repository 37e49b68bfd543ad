namespace Gsa.Gen.Generators.Vectorizing;

/// <summary>
/// Moves divisions and roots that no turn of a loop changes to before the loop, which the JIT only does in small loops.
/// </summary>
internal static class Invariants
{
    private const int LeastCost = 8;

    public static void Hoist(List<Statement> list)
    {
        for (int index = 0; index < list.Count; index++)
        {
            if (list[index] is Block { Body: var body } && body.Last() is Loop loop)
            {
                List<Statement> before = Before(loop, body);
                list.InsertRange(index, before);
                index += before.Count;
            }

            foreach (List<Statement> inner in list[index].Bodies)
            {
                Hoist(inner);
            }
        }
    }

    private static List<Statement> Before(Loop loop, List<Statement> block)
    {
        HashSet<Variable> changed = [.. Statement.All(block).OfType<Assign>().Select(assign => assign.Target)];
        List<Statement> before = [];
        Expr Rewritten(Expr expr)
        {
            if (expr is not Applied { Sort.Kind: Kind.Double, HasVectorForm: true } applied)
            {
                return expr;
            }

            // The loop may not turn at all, so only what cannot throw may move.
            if (applied.IsHarmless && applied.Nodes().Any(node => node is Applied { Rule.Cost: >= LeastCost })
                && applied.Nodes().All(node => node is not Element && !(node is Read read && changed.Contains(read.Variable))))
            {
                var invariant = new Variable("invariant", Sort.Double, applied.Origin);
                before.Add(new Assign(invariant, applied));
                return new Read(invariant);
            }

            return new Applied(applied.Sort, applied.Rule, applied.Origin, [.. applied.Operands.Select(Rewritten)]);
        }

        foreach (Assign assign in loop.Body.OfType<Assign>())
        {
            assign.Value = Rewritten(assign.Value);
        }

        return before;
    }
}
