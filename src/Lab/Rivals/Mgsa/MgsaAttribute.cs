namespace Gsa.Gen.Rivals;

/// <summary>MGSA (reconstructed), the GSA with particle memory: Gu and Pan (2013).</summary>
[MemoryMotion]
[Reconstructed]
public sealed class MgsaAttribute : VariantAttribute;
