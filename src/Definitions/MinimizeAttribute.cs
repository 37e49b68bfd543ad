namespace Gsa.Gen;

/// <summary>
/// Marks the method whose least value is sought. It is <c>double F(ReadOnlySpan&lt;double&gt; x)</c>, or
/// <c>Vector&lt;double&gt; F(ReadOnlySpan&lt;Vector&lt;double&gt;&gt; x)</c> to evaluate a point in each lane.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class MinimizeAttribute : Attribute;
