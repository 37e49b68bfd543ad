namespace Gsa.Gen;

/// <summary>Names the variants that fill in for a silent declaration, so that the generator need know none.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class VariantDefaultsAttribute(Type emptySlots, Type unnamed) : Attribute
{
    /// <summary>The variant whose components fill the slots that a bundle leaves empty.</summary>
    public Type EmptySlots { get; } = emptySlots;

    /// <summary>The variant of a solver that names none.</summary>
    public Type Unnamed { get; } = unnamed;
}
