using System.Reflection;
using Gsa.Gen.Rivals;

namespace Gsa.Gen.Lab.Algorithms;

/// <summary>A variant that the tool knows by name.</summary>
/// <param name="Name">As results show it.</param>
/// <param name="Attribute">As a class carries it.</param>
/// <param name="Source">Who defined it.</param>
internal sealed record Variant(string Name, string Attribute, string Source)
{
    /// <summary>Whether the Gsa.Gen package has it, so that users can put it on their own classes.</summary>
    public bool IsInPackage => Catalogue.Find(Attribute)!.Assembly == typeof(VariantAttribute).Assembly;
}

/// <summary>The variants and components of the package and of the rivals.</summary>
internal static class Catalogue
{
    public const string ReconstructedLabel = " (reconstructed)";

    private static readonly Type[] Definitions =
        [.. new[] { typeof(VariantAttribute), typeof(Rival) }.SelectMany(type => type.Assembly.GetExportedTypes())];

    public static IReadOnlyList<Variant> Variants { get; } =
    [
        new("Auto", "Auto", "The default of Gsa.Gen"),
        new("GSA", "ClassicGsa", "Rashedi, Nezamabadi-pour and Saryazdi 2009"),
        new("SCAA", "Scaa", "Sun, Ma, Ren, Zhang and Jia 2018"),
        new("EKRGSA", "Ekrgsa", "He, Zhu, Wang, Yu and Yao 2019"),
        new("HPSO-GSA", "HpsoGsa", "Jiang, Zhang and Chen 2020"),
        new("PTGSA", "Ptgsa", "Joshi and Bansal 2020"),
        new("LIGSA", "Ligsa", "Sun, Zhang, Wang, Yao, Ma and Couples 2016"),
        .. Rival.All.Select(rival => new Variant(rival.Name, rival.Variant, rival.Source)),
    ];

    public static IEnumerable<Type> Components => Definitions.Where(IsComponent);

    /// <summary>By either of its names, whatever the case and punctuation.</summary>
    public static Variant? FindVariant(string name) => Variants.FirstOrDefault(
        variant => Letters(name) == Letters(variant.Name) || Letters(name) == Letters(variant.Attribute));

    /// <summary>An attribute's class, by the name that code would use.</summary>
    public static Type? Find(string name)
    {
        string last = name.Split('.')[^1];
        return Definitions.FirstOrDefault(
            type => type.IsSubclassOf(typeof(Attribute)) && (type.Name == last || NameOf(type) == last));
    }

    public static bool IsVariant(Type type) => type.IsSubclassOf(typeof(VariantAttribute));

    public static bool IsComponent(Type type) => type.IsSubclassOf(typeof(ComponentAttribute));

    public static bool Fills(Type type, Slot slot) => IsComponent(type) && SlotOf(type) == slot;

    public static IEnumerable<PropertyInfo> ParametersOf(Type component) =>
        component.GetProperties().Where(property => property.IsDefined(typeof(ParameterAttribute)));

    public static string NameOf(Type attribute) => attribute.Name[..^nameof(Attribute).Length];

    public static Slot SlotOf(Type component) => component.GetCustomAttribute<RuleAttribute>()!.Slot;

    public static bool IsReconstructed(Type attribute) => attribute.IsDefined(typeof(ReconstructedAttribute));

    /// <summary>What a variant puts in a slot, as its bundle spells it.</summary>
    public static CustomAttributeData? ComponentOf(Type variant, Slot slot)
    {
        IList<CustomAttributeData> bundle = variant.GetCustomAttributesData();
        Type? parent = bundle.Select(use => use.AttributeType).FirstOrDefault(IsVariant)
            ?? (variant == typeof(ClassicGsaAttribute) ? null : typeof(ClassicGsaAttribute));
        bool isEmptied = variant.GetCustomAttributes<WithoutAttribute>().Any(without => without.Slot == slot);
        return bundle.FirstOrDefault(use => Fills(use.AttributeType, slot))
            ?? (parent is null || isEmptied ? null : ComponentOf(parent, slot));
    }

    private static string Letters(string name) =>
        string.Concat(name.Replace(ReconstructedLabel, "", StringComparison.Ordinal).Where(char.IsLetterOrDigit))
            .ToUpperInvariant();
}
