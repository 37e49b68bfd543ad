using System.Globalization;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads a component's parameters: the value given or the default, checked against the declared range.</summary>
internal sealed class ParameterReader(AttributeData component, INamedTypeSymbol rule, Location location, Findings findings)
{
    private readonly string _componentName = component.AttributeClass!.ShortName();

    public EquatableArray<ParameterModel> Read()
    {
        List<ParameterModel> parameters = [];
        foreach (IPropertySymbol property in Properties(component.AttributeClass!))
        {
            if (property.FindAttribute("Parameter") is not { } metadata)
            {
                if (component.NamedArguments.Any(named => named.Key == property.Name))
                {
                    Refuse($"its property {property.Name} needs a [Parameter] attribute to reach the rule");
                }
            }
            else if (ReadValue(property, metadata) is { } value)
            {
                parameters.Add(new ParameterModel(property.Name, value));
            }
        }

        return new EquatableArray<ParameterModel>(parameters);
    }

    private static IEnumerable<IPropertySymbol> Properties(INamedTypeSymbol? type) =>
        type is null ? [] : Properties(type.BaseType).Concat(type.GetMembers().OfType<IPropertySymbol>()).Where(p => !p.IsOverride);

    private object? ReadValue(IPropertySymbol property, AttributeData metadata)
    {
        object? value = (property.Type.SpecialType, component.Named(property.Name) ?? metadata.Positional(0)) switch
        {
            (SpecialType.System_Double, int whole) => (double)whole,
            (SpecialType.System_Double, double number) => number,
            (SpecialType.System_Int32, int whole) => whole,
            (SpecialType.System_Boolean, bool flag) => flag,
            _ => null,
        };
        if (value is null)
        {
            Refuse($"its parameter {property.Name} must be a double, int or bool, with a default of that type");
        }
        else if (!rule.GetMembers(property.Name).OfType<IPropertySymbol>().Any(target => Accepts(target, property)))
        {
            Refuse($"its rule {rule.Name} needs the property 'public {property.Type} {property.Name} {{ get; set; }}'");
        }
        else if (value is not bool)
        {
            CheckRange(property.Name, Convert.ToDouble(value, CultureInfo.InvariantCulture), metadata);
        }

        return value;
    }

    private static bool Accepts(IPropertySymbol target, IPropertySymbol parameter) =>
        target is { IsStatic: false, SetMethod.DeclaredAccessibility: Accessibility.Public }
        && target.Type.SpecialType == parameter.Type.SpecialType;

    private void CheckRange(string name, double value, AttributeData metadata)
    {
        double? above = metadata.Named("Above") as double?;
        double? atLeast = metadata.Named("AtLeast") as double?;
        double? atMost = metadata.Named("AtMost") as double?;
        if (Math.Abs(value) <= double.MaxValue && !(value <= above) && !(value < atLeast) && !(value > atMost))
        {
            return;
        }

        string?[] demands =
        [
            Math.Abs(value) <= double.MaxValue ? null : "finite",
            above is null ? null : $"above {CSharpText.Literal(above)}",
            atLeast is null ? null : $"at least {CSharpText.Literal(atLeast)}",
            atMost is null ? null : $"at most {CSharpText.Literal(atMost)}",
        ];
        findings.Report(
            Descriptors.ParameterOutOfRange,
            component.WhereNamed(name) ?? location,
            name,
            _componentName,
            value,
            string.Join(" and ", demands.OfType<string>()));
    }

    private void Refuse(string reason) => findings.Report(Descriptors.BadDefinition, location, _componentName, reason);
}
