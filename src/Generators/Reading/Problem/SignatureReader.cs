using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Tells which form a method has, or why a solver cannot call it.</summary>
internal sealed class SignatureReader(Compilation compilation, Findings findings)
{
    public MethodForm? ReadObjective(IMethodSymbol method) => Read(method, method.Form(), isObjective: true);

    /// <param name="method">The constraint.</param>
    /// <param name="mayTakeGroup">Whether the objective has a group of doubles, which a lone span then stands for.</param>
    public MethodForm? ReadConstraint(IMethodSymbol method, bool mayTakeGroup) =>
        Read(method, mayTakeGroup && method.Form() == MethodForm.Span ? MethodForm.Named : method.Form(), isObjective: false);

    private static SyntaxNode? Syntax(ISymbol symbol) => symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static Location WhereType(ISymbol symbol) => Syntax(symbol) switch
    {
        ParameterSyntax { Type: { } type } => type.GetLocation(),
        MethodDeclarationSyntax method => method.ReturnType.GetLocation(),
        _ => symbol.Locations[0],
    };

    private static bool IsUnresolved(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Error || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsUnresolved));

    private static bool IsNumber(ITypeSymbol? type, MethodForm form) =>
        form == MethodForm.Lanes ? type.IsLanes() : type.IsDouble();

    private static string Number(MethodForm form) => form == MethodForm.Lanes ? "Vector<double>" : "double";

    private static Fault? CheckMethod(IMethodSymbol method, bool isObjective)
    {
        bool writesSpan = method.Parameters.LastOrDefault()?.Type.ElementOf("Span") is not null;
        bool hasCount = method.CountIn("Constraint") is not null;
        string? reason =
            method.IsGenericMethod || method.MethodKind != MethodKind.Ordinary
                ? "must be an ordinary method with no type parameters"
            : method.Declarations().Any(AttributeReading.IsObsoleteWithError)
                ? "is obsolete with an error, so it cannot be called; remove [Obsolete], or its 'true'"
            : method.GetAttributes().Any(attribute =>
                attribute.AttributeClass.Is("UnmanagedCallersOnlyAttribute", "System.Runtime.InteropServices"))
                ? "cannot be called from C#; remove [UnmanagedCallersOnly]"
            : method.Inputs().Length == 0 ? "takes nothing to vary; give it named parameters, or 'ReadOnlySpan<double> x'"
            : isObjective ? (hasCount ? "is the objective; put [Constraint(Count = ...)] on its Span<double> parameter" : null)
            : method.Parameters.Any(parameter => parameter.FindAttribute("Constraint") is not null)
                ? "has a [Constraint] parameter, as only the objective may; for several values, put a Count on the method's mark"
            : hasCount && !writesSpan ? "has a Count, but nowhere to write; end its parameters with 'Span<double> values'"
            : !hasCount && writesSpan && method.ReturnsVoid ? "writes to a span of no length; write [Constraint(Count = ...)]"
            : null;
        return reason is null ? null : new Fault(method.Locations[0], reason);
    }

    private static Fault? CheckOutput(IParameterSymbol output, MethodForm form)
    {
        bool isSpan = IsNumber(output.Type.ElementOf("Span"), form) && output.RefKind is RefKind.None or RefKind.In;
        bool isOut = IsNumber(output.Type, form) && output.RefKind == RefKind.Out;
        bool hasCount = output.OutputMark()!.Named("Count") is not null;
        string number = Number(form);
        string? reason =
            !isSpan && !isOut ? $"cannot give a constraint through it; make it 'out {number}', or 'Span<{number}>' with a Count"
            : isSpan && !hasCount ? "does not say how many values it writes; write [Constraint(Count = ...)]"
            : isOut && hasCount ? $"can write only one value there; remove Count, or make it 'Span<{number}>'"
            : null;
        return reason is null ? null : new Fault(output.Locations[0], $"takes '{output.Name}', but {reason}");
    }

    private static Fault? CheckReturn(IMethodSymbol method, MethodForm form, bool isObjective)
    {
        if (method.CountIn("Constraint") is not null)
        {
            return method.ReturnsVoid
                ? null
                : new Fault(WhereType(method), $"returns '{method.ReturnType}', but its values go to its span; return void");
        }

        if (IsNumber(method.ReturnType, form))
        {
            return null;
        }

        string advice = TypeAdvice.ForReturn(method.ReturnType, Number(form), isObjective);
        bool widens = form != MethodForm.Lanes && TypeAdvice.WidensToDouble(method.ReturnType);
        return new Fault(WhereType(method), $"returns '{method.ReturnType}'; {advice}", widens ? "double" : null);
    }

    private MethodForm? Read(IMethodSymbol method, MethodForm form, bool isObjective)
    {
        if (method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(IsUnresolved)
            || method.Parameters.Append<ISymbol>(method).Any(symbol => symbol.Name.Length == 0)
            || method.Parameters.Append<ISymbol>(method).SelectMany(symbol => symbol.GetAttributes())
                .Any(attribute => (attribute.Is("Bounds") || attribute.Is("Constraint")) && !attribute.IsWellFormed()))
        {
            findings.DeferToCompiler();
            return null;
        }

        Fault[] faults = [.. Check(method, form, isObjective).OfType<Fault>()];
        foreach ((Location location, string reason, string? type) in faults)
        {
            Fix? fix = type is null ? null : new Fix(FixKind.ReplaceExpression, type);
            findings.Report(Descriptors.BadSignature, location, fix, method.Name, reason);
        }

        return faults.Length == 0 ? form : null;
    }

    private IEnumerable<Fault?> Check(IMethodSymbol method, MethodForm form, bool isObjective)
    {
        if (CheckMethod(method, isObjective) is { } whole)
        {
            return [whole];
        }

        // An output that lacks its mark makes the point beside it look like a group that lacks its Count.
        IParameterSymbol[] inputs = method.Inputs();
        if (inputs.FirstOrDefault(input => input.RefKind is not (RefKind.None or RefKind.In)) is { } byReference)
        {
            string output = isObjective ? ", or make it '[Constraint] out' to give a constraint" : "";
            return [new Fault(byReference.Locations[0], $"takes '{byReference.Name}' by reference; take it by value{output}")];
        }

        if (inputs.Length > 1 && inputs.FirstOrDefault(input => input.Type.ElementOf("Span") is not null) is { } writable)
        {
            return [CheckInput(writable, isObjective)];
        }

        return method.Parameters
            .Select(parameter => parameter.OutputMark() is not null ? CheckOutput(parameter, form)
                : form == MethodForm.Named ? CheckInput(parameter, isObjective)
                : null)
            .Append(CheckReturn(method, form, isObjective));
    }

    private Fault? CheckInput(IParameterSymbol input, bool isObjective)
    {
        ITypeSymbol type = input.Type;
        if (type.Kind() is not null || (type.GroupElement() is not null && (!isObjective || input.CountIn("Bounds") is not null)))
        {
            return null;
        }

        Location where = WhereType(input);
        (string advice, string? replacement) = TypeAdvice.ForInput(type, isObjective);
        return new Fault(where, $"takes '{type}'; {advice}", replacement is null ? null : Qualified(replacement, where));
    }

    /// <summary>A span needs its namespace in a file with no using for it.</summary>
    private string Qualified(string type, Location where) =>
        type.Contains('<') && where.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree)
        && compilation.GetSemanticModel(tree).LookupNamespacesAndTypes(where.SourceSpan.Start, name: "ReadOnlySpan").IsEmpty
            ? $"System.{type}"
            : type;

    /// <param name="Location">Where it is reported.</param>
    /// <param name="Reason">What follows the method's name in the message.</param>
    /// <param name="Type">The type that a code fix writes there.</param>
    private sealed record Fault(Location Location, string Reason, string? Type = null);
}
