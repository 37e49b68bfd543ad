using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Gsa.Gen.Kernels;

/// <summary>
/// For generated code: the one field that a solver gains. It takes no part in a record's equality, and a copy of the
/// solver gets an engine of its own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Usage", "CA2231", Justification = "Only a record's generated Equals compares slots.")]
public struct EngineSlot : IEquatable<EngineSlot>
{
    private Tenancy? _tenancy;

    /// <summary>The owner's engine, created on first use.</summary>
    public Engine Get<TOwner>(TOwner owner, Func<TOwner, Engine> create)
        where TOwner : class
    {
        Tenancy? seen = Volatile.Read(ref _tenancy);
        if (seen is null || !ReferenceEquals(seen.Owner, owner))
        {
            Interlocked.CompareExchange(ref _tenancy, new Tenancy(owner, create(owner)), seen);
        }

        return _tenancy!.Engine;
    }

    /// <inheritdoc/>
    public readonly bool Equals(EngineSlot other) => true;

    /// <inheritdoc/>
    public override readonly bool Equals(object? obj) => obj is EngineSlot;

    /// <inheritdoc/>
    public override readonly int GetHashCode() => 0;

    private sealed record Tenancy(object Owner, Engine Engine);
}
