namespace Gsa.Gen;

/// <summary>
/// Marks the method whose least value is sought. It returns <c>double</c>, and takes a <c>ReadOnlySpan&lt;double&gt;</c> or
/// named <c>double</c>, <c>int</c>, <c>bool</c> and enum parameters. Or it is
/// <c>Vector&lt;double&gt; F(ReadOnlySpan&lt;Vector&lt;double&gt;&gt; x)</c>, and evaluates a point in each lane.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class MinimizeAttribute : Attribute;
