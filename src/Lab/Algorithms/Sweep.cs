using System.Globalization;
using System.Reflection;
using Gsa.Gen.Lab.Compiling;
using Gsa.Gen.Lab.Studies;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Lab.Algorithms;

/// <summary>Values to try for one parameter: <c>ExponentialGravity.Alpha=10,20</c>, or <c>Agents=20,50</c>.</summary>
internal sealed record Sweep(Type? Component, string Parameter, IReadOnlyList<string> Values)
{
    private const string Agents = nameof(SolverAttribute.Agents);

    /// <exception cref="LabException">It has another form, or names something unknown.</exception>
    public static Sweep Parse(string text)
    {
        if (text.Split('=', StringSplitOptions.TrimEntries) is not [string name, string list])
        {
            throw new LabException($"'{text}' is not a sweep; write ExponentialGravity.Alpha=10,20,30 or Agents=20,50.");
        }

        string[] values = list.Split(',', StringSplitOptions.TrimEntries);
        if (name.Equals(Agents, StringComparison.OrdinalIgnoreCase))
        {
            return new Sweep(null, Agents, [.. values.Select(value => Literal(value, typeof(int), name))]);
        }

        var parameters = Catalogue.Components.SelectMany(
            component => component.GetProperties().Where(property => property.IsDefined(typeof(ParameterAttribute))),
            (component, property) => (Component: component, Property: property, Name: $"{Catalogue.NameOf(component)}.{property.Name}"));
        if (parameters.FirstOrDefault(one => one.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { Name: not null } match)
        {
            return new Sweep(
                match.Component, match.Property.Name, [.. values.Select(value => Literal(value, match.Property.PropertyType, name))]);
        }

        string[] alike = [.. parameters.Select(one => one.Name).Where(full => full.Contains(name, StringComparison.OrdinalIgnoreCase))];
        throw new LabException($"There is no parameter '{name}'; "
            + (alike.Length > 0 ? $"write {string.Join(" or ", alike)}." : "see 'gsa list components'."));
    }

    /// <summary>One contestant per value in place of each that has the component. The others stay as they are.</summary>
    /// <exception cref="LabException">None has the component.</exception>
    public IReadOnlyList<Contestant> Apply(IReadOnlyList<Contestant> contestants)
    {
        Contestant[] swept = [.. contestants.SelectMany(one => Values.Select(value => With(one, value) ?? one)).Distinct()];
        return swept.SequenceEqual(contestants)
            ? throw new LabException($"None of the algorithms has the component {Catalogue.NameOf(Component!)}, so nothing is swept.")
            : swept;
    }

    private static string Literal(string value, Type type, string name)
    {
        try
        {
            return AttributeText.Literal(type == typeof(double)
                ? double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture)
                : Convert.ChangeType(value, type, CultureInfo.InvariantCulture));
        }
        catch (Exception fault) when (fault is FormatException or OverflowException)
        {
            throw new LabException($"'{value}' is not a value of {name}, which takes {(type == typeof(bool) ? "true or false"
                : type == typeof(int) ? "whole numbers" : "numbers with a decimal point")}.", fault);
        }
    }

    private Contestant? With(Contestant contestant, string value)
    {
        string name = Contestants.Extend(contestant.Name, $", {Parameter} = {value}");
        if (Component is null)
        {
            return contestant with { Name = name, Agents = int.Parse(value, CultureInfo.InvariantCulture) };
        }

        AttributeSyntax[] written = AttributeText.Parse(contestant.Attributes);
        if (ArgumentsIn(written) is not { } arguments)
        {
            return null;
        }

        // A component on a class inherits none of its variant's parameters, so they are written out again.
        arguments[Parameter] = value;
        string changed = $"{Catalogue.NameOf(Component)}({string.Join(", ", arguments.Select(pair => $"{pair.Key} = {pair.Value}"))})";
        IEnumerable<string> others = written.Where(use => TypeOf(use) != Component).Select(use => use.ToString());
        return contestant with { Name = name, Attributes = string.Join(", ", [.. others, changed]) };
    }

    /// <summary>The component's arguments, or null if another or none fills its slot.</summary>
    private OrderedDictionary<string, string>? ArgumentsIn(AttributeSyntax[] written)
    {
        Slot slot = Catalogue.SlotOf(Component!);
        AttributeSyntax? own = written.FirstOrDefault(use => TypeOf(use) == typeof(WithoutAttribute)
            ? use.ToString().Contains($".{slot})", StringComparison.Ordinal)
            : TypeOf(use).IsSubclassOf(typeof(ComponentAttribute)) && Catalogue.SlotOf(TypeOf(use)) == slot);
        if (own is not null)
        {
            return TypeOf(own) != Component ? null : new((own.ArgumentList?.Arguments ?? []).DistinctBy(NameOf)
                .Select(argument => KeyValuePair.Create(NameOf(argument), argument.Expression.ToString())));
        }

        Type variant = written.Select(TypeOf).FirstOrDefault(type => type.IsSubclassOf(typeof(VariantAttribute))) ?? typeof(AutoAttribute);
        return Catalogue.ComponentOf(variant, slot) is { } bundled && bundled.AttributeType == Component
            ? new(bundled.NamedArguments.Select(argument => KeyValuePair.Create(argument.MemberName, AttributeText.Literal(argument.TypedValue.Value))))
            : null;
    }

    private static Type TypeOf(AttributeSyntax use) => Catalogue.Find(use.Name.ToString())!;

    private static string NameOf(AttributeArgumentSyntax argument) => argument.NameEquals?.Name.Identifier.Text
        ?? throw new LabException($"'{argument}' must name its parameter, as in G0 = 100.");
}
