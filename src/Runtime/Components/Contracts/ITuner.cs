namespace Gsa.Gen.Components;

/// <summary>The rule of the Tuner slot, which drives one tunable parameter of another component.</summary>
public interface ITuner
{
    /// <summary>The parameter's value for the coming iteration.</summary>
    double Choose(Swarm swarm);
}
