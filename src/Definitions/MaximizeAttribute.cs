namespace Gsa.Gen;

/// <summary>Marks the method whose greatest value is sought. It takes the forms of <see cref="MinimizeAttribute"/>.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class MaximizeAttribute : Attribute;
