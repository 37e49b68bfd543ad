namespace Gsa.Gen.Generators.Reading;

/// <summary>The components in force so far, as variants and then the solver's own attributes are laid over each other.</summary>
internal sealed class Bundle
{
    public SortedDictionary<Slot, DeclaredComponent> Components { get; } = [];

    public int DefaultAgents { get; set; }

    /// <summary>The last choice made about each slot, whether it filled the slot or emptied it.</summary>
    public Dictionary<Slot, Origin> Origins { get; } = [];

    /// <summary>The variant that the solver names, or gets by naming none.</summary>
    public string Variant { get; set; } = "";

    /// <summary>What the solver's own attributes say of each slot.</summary>
    public SortedDictionary<Slot, string> Written { get; } = [];
}
