namespace Gsa.Gen;

/// <summary>Empties a slot that the variant fills. Only slots that classic GSA leaves empty can be emptied.</summary>
/// <param name="slot">The slot.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class WithoutAttribute(Slot slot) : Attribute
{
    /// <summary>The slot.</summary>
    public Slot Slot { get; } = slot;
}
