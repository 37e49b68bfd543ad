namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the loop that joins the components, cut in two at the point where a batch is evaluated.</summary>
internal static class IterationEmitter
{
    public static void Write(SourceWriter writer)
    {
        writer.Paragraph("""
            protected override AgentRange Propose()
            {
                if (Stage == Stage.Place)
                {
                    // Place a new swarm.
                    ResetSwarm();
                    _start.Place(Swarm);
                    return AllAgents;
                }

                // Decide how heavy each agent is, how strong gravity is, and who attracts.
                _mass.Weigh(Swarm, Masses);
                _gravity.Assign(Swarm, GravitationalConstants);
                _attractors.Choose(Swarm, _neighbourhood.Attractors(Swarm));

                // Move the agents, a vector of them at a time.
                for (int first = 0; first < Swarm.Count; first += Vector<double>.Count)
                {
                    Block.Load(first);
                    MeasureAttractors();
                    SumPulls();
                    Advance();
                    Block.StoreTrials();
                }

                return AllAgents;
            }

            protected override bool Absorb(AgentRange agents)
            {
                AcceptTrials(agents);
                Stage = Stage.Move;
                return true;
            }
            """);
    }
}
