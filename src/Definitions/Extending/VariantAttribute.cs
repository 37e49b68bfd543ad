namespace Gsa.Gen;

/// <summary>
/// The base of a named bundle of components: derive an attribute and put the components on it. Slots that it leaves
/// empty are those of the variant it carries, if any, or else classic GSA's.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
[VariantDefaults(emptySlots: typeof(ClassicGsaAttribute), unnamed: typeof(AutoAttribute))]
public abstract class VariantAttribute : Attribute;
