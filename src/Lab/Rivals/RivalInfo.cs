namespace Gsa.Gen.Rivals;

/// <summary>An algorithm that the papers compare with.</summary>
/// <param name="Name">As papers print it, with " (reconstructed)" appended where its rule is partly guessed.</param>
/// <param name="Variant">Its attribute's name, without the suffix.</param>
/// <param name="Evidence">What the definition rests on.</param>
/// <param name="Source">Where the algorithm was published.</param>
public sealed record RivalInfo(string Name, string Variant, string Evidence, string Source);
