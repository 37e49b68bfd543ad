namespace Gsa.Gen;

/// <summary>Makes it a compile error to use this component together with another.</summary>
/// <param name="other">The other component's attribute.</param>
/// <param name="reason">Why they make no sense together, and what to write instead.</param>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true, Inherited = false)]
public sealed class IncompatibleAttribute(Type other, string reason) : Attribute
{
    /// <summary>The other component's attribute.</summary>
    public Type Other { get; } = other;

    /// <summary>Why they make no sense together, and what to write instead.</summary>
    public string Reason { get; } = reason;
}
