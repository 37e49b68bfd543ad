namespace Gsa.Gen.Components;

/// <summary>
/// A rule, in any slot, whose state belongs in a checkpoint. Without this, a loaded rule starts from its reset.
/// </summary>
public interface IPersistent
{
    /// <summary>Exchanges every field that changes during a run. When loading, the rule has just been reset.</summary>
    void Exchange(Swarm swarm, StateArchive archive);
}
