using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Reads one use of a component attribute, and checks its definition. It knows no component by name.</summary>
internal sealed class ComponentReader(Compilation compilation, Findings findings)
{
    private const string ContractNamespace = "Gsa.Gen.Components";

    public DeclaredComponent? Read(AttributeData component, Location location)
    {
        INamedTypeSymbol definition = component.AttributeClass!;
        AttributeData? metadata = definition.FindAttribute("Rule");
        if (!component.IsWellFormed() || metadata?.IsWellFormed() == false || metadata?.Positional(1) is IErrorTypeSymbol)
        {
            findings.DeferToCompiler();
            return null;
        }

        if (metadata?.Positional(0) is not int number || !Enum.IsDefined(typeof(Slot), number)
            || metadata.Positional(1) is not INamedTypeSymbol rule)
        {
            return Refuse("it needs [Rule(slot, typeof(its struct))] on its class");
        }

        var slot = (Slot)number;
        if (component.ConstructorArguments.Length > 0)
        {
            return Refuse("constructor arguments do not reach its rule; make them properties marked [Parameter]");
        }

        if (rule is not { TypeKind: TypeKind.Struct, IsRefLikeType: false, IsUnboundGenericType: false }
            || !rule.AllInterfaces.Any(contract => contract.Is("I" + slot, ContractNamespace)))
        {
            return Refuse($"its rule {rule.Name} must be a struct that implements {ContractNamespace}.I{slot}");
        }

        if (rule.IsFileLocal || !compilation.IsSymbolAccessibleWithin(rule, compilation.Assembly))
        {
            return Refuse($"its rule {rule.Name} is not visible to generated code; make it public");
        }

        var model = new ComponentModel(
            slot,
            definition.ShortName(),
            rule.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            new ParameterReader(component, rule, location, findings).Read());
        return new DeclaredComponent(model, location, metadata.Named("MinimumAgents") as int? ?? 1);

        DeclaredComponent? Refuse(string reason)
        {
            findings.Report(Descriptors.BadDefinition, location, definition.ShortName(), reason);
            return null;
        }
    }
}
