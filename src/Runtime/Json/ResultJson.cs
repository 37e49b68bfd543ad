using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Results;

/// <summary>Takes results and positions through System.Text.Json. They name it themselves, so it needs no registering.</summary>
public sealed class ResultJson : JsonConverterFactory
{
    /// <summary>
    /// Metadata to pass to <see cref="JsonSerializer"/> in a trimmed or Native AOT program, where a
    /// <see cref="JsonSerializerContext"/> cannot see generated types. Keep it for reuse.
    /// </summary>
    /// <typeparam name="T">A result or a position.</typeparam>
    /// <param name="options">Naming, indenting and the like. They are copied.</param>
    public static JsonTypeInfo<T> TypeInfo<T>(JsonSerializerOptions? options = null)
        where T : struct, IJsonValue
    {
        JsonSerializerOptions own = options is null ? new() : new(options);
        own.TypeInfoResolver = JsonTypeInfoResolver.Combine(new Resolver<T>(), options?.TypeInfoResolver);
        own.MakeReadOnly();
        return (JsonTypeInfo<T>)own.GetTypeInfo(typeof(T));
    }

    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(IJsonValue));

    /// <inheritdoc/>
    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The type is a struct, which needs no constructor.")]
    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        ((IJsonValue)RuntimeHelpers.GetUninitializedObject(typeToConvert)).CreateConverter();

    private sealed class Resolver<T> : IJsonTypeInfoResolver
        where T : struct, IJsonValue
    {
        public JsonTypeInfo? GetTypeInfo(Type type, JsonSerializerOptions options) =>
            type == typeof(T) ? JsonMetadataServices.CreateValueInfo<T>(options, default(T).CreateConverter()) : null;
    }
}
