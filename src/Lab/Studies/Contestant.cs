namespace Gsa.Gen.Lab.Studies;

/// <summary>An algorithm in a study.</summary>
/// <param name="Name">As results show it. It ends in "(reconstructed)" where the definition is that.</param>
/// <param name="Attributes">As they would stand on a class, without the brackets: <c>Ekrgsa, LocalFinish</c>.</param>
/// <param name="Agents">Null for the variant's own number.</param>
internal sealed record Contestant(string Name, string Attributes, int? Agents = null);
