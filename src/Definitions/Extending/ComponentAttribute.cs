namespace Gsa.Gen;

/// <summary>
/// The base of an attribute that puts a rule in a slot. A derived attribute names its rule with
/// <see cref="RuleAttribute"/>, and marks its properties with <see cref="ParameterAttribute"/>.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public abstract class ComponentAttribute : Attribute;
