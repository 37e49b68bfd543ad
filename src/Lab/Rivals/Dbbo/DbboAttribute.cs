namespace Gsa.Gen.Rivals;

/// <summary>DBBO (reconstructed): Bansal and Farswan (2017). Each generation of BBO is followed by disruption.</summary>
[Bbo, Disruption]
[Reconstructed]
public sealed class DbboAttribute : VariantAttribute;
