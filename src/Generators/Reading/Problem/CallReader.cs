using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Works out how to call a marked method so that no other member of its name takes the call.</summary>
internal sealed class CallReader(INamedTypeSymbol host, Compilation compilation, Findings findings)
{
    private readonly List<(MethodModel Model, IMethodSymbol Symbol)> _read = [];

    public IMethodSymbol SymbolOf(MethodModel model) => _read.First(call => ReferenceEquals(call.Model, model)).Symbol;

    public MethodModel Read(IMethodSymbol method, MethodForm form, Func<IParameterSymbol, ArgumentModel> argumentOf)
    {
        // Overload resolution knows a virtual method only by its first declaration.
        IMethodSymbol first = method.Declarations().Last();
        INamedTypeSymbol owner = first.ContainingType;

        // A protected instance method cannot be called through its own class, so the classes in between compete.
        INamedTypeSymbol through = method.IsStatic || compilation.IsSymbolAccessibleWithin(first, host, owner) ? owner : host;
        IEnumerable<ISymbol> rivals = through.Lineage().TakeWhile(type => !type.IsSame(owner))
            .SelectMany(type => type.GetMembers(method.Name))
            .Concat(owner.GetMembers(method.Name).Where(overload => Priority(overload) > Priority(first)));
        foreach (ISymbol rival in rivals.Where(rival =>
            !rival.IsOverride && compilation.IsSymbolAccessibleWithin(rival, host) && CouldTake(rival, method)))
        {
            findings.Report(
                Descriptors.BadSignature,
                rival.Locations[0],
                method.Name,
                $"is marked in '{method.ContainingType.Name}', but a call would reach '{rival}'; rename one of them");
        }

        var model = new MethodModel(
            method.Name,
            method.IsStatic,
            form,
            new EquatableArray<ArgumentModel>(
                method.Parameters.Select(parameter => argumentOf(parameter) with { IsIn = parameter.RefKind == RefKind.In })),
            through.IsSame(host) ? null : through.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat));
        _read.Add((model, method));
        return model;
    }

    public static int Priority(ISymbol method) => method.GetAttributes()
        .FirstOrDefault(attribute =>
            attribute.AttributeClass.Is("OverloadResolutionPriorityAttribute", "System.Runtime.CompilerServices"))
        ?.Positional(0) as int? ?? 0;

    private static bool IsInvocable(ITypeSymbol type) =>
        type.TypeKind is TypeKind.Delegate or TypeKind.Dynamic or TypeKind.FunctionPointer;

    private bool CouldTake(ISymbol rival, IMethodSymbol method) => rival switch
    {
        IMethodSymbol overload => CouldTake(overload, [.. method.Parameters]),
        IFieldSymbol field => IsInvocable(field.Type),
        IPropertySymbol property => IsInvocable(property.Type),
        _ => rival is IEventSymbol,
    };

    /// <summary>Errs towards yes: a generic method or a <c>params</c> list is assumed to fit any types.</summary>
    private bool CouldTake(IMethodSymbol overload, IParameterSymbol[] arguments) =>
        (overload.Parameters.Length >= arguments.Length || overload.Parameters.Any(parameter => parameter.IsParams))
        && overload.Parameters.All(parameter => parameter.IsParams
            || (parameter.Ordinal >= arguments.Length
                ? parameter.IsOptional
                : parameter.RefKind != RefKind.Ref
                    && (parameter.RefKind == RefKind.Out) == (arguments[parameter.Ordinal].RefKind == RefKind.Out)
                    && (overload.IsGenericMethod
                        || compilation.HasImplicitConversion(arguments[parameter.Ordinal].Type, parameter.Type))));
}
