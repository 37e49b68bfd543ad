namespace Gsa.Gen.Rivals;

/// <summary>
/// AR-GSA (reconstructed): a stand-in for Zandevakili, Rashedi and Mahani (2017), whose circular motion it does not model.
/// </summary>
[ExponentialGravity(G0 = 4000, Alpha = 25), RepellingKbest]
[Reconstructed]
public sealed class ArGsaAttribute : VariantAttribute;
