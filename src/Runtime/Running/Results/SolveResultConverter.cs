using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Gsa.Gen.Json;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Results;

/// <summary>A result as an object. Stored documents depend on these names.</summary>
internal sealed class SolveResultConverter<TPosition> : ElementConverter<SolveResult<TPosition>>
    where TPosition : struct
{
    private const string Value = "Value", Position = "Position", Evaluations = "Evaluations", Iterations = "Iterations";
    private const string IsFeasible = "IsFeasible", Violation = "Violation", Seed = "Seed", Reason = "StopReason";

    private readonly Enum[] _reasons = [.. Enum.GetValues<StopReason>().Cast<Enum>()];

    private readonly ElementConverter<TPosition> _position = default(TPosition) is IJsonValue position
        ? (ElementConverter<TPosition>)position.CreateConverter()
        : new OldPositionConverter<TPosition>();

    public override SolveResult<TPosition> Read(JsonElement element, JsonSerializerOptions options)
    {
        var members = new JsonMembers(
            element,
            "The result",
            [Value, Position, Evaluations, Iterations, IsFeasible, Violation, Seed, Reason, .. MissedJson.Members],
            options);
        return new SolveResult<TPosition>
        {
            Value = JsonValues.ReadReal(members[Value], Value),
            Position = UsersOwn(options) is { } own
                ? members[Position].Deserialize(own)
                : _position.Read(members[Position], options),
            Evaluations = JsonValues.ReadInteger(members[Evaluations], Evaluations, 0, long.MaxValue),
            Iterations = JsonValues.ReadInteger(members[Iterations], Iterations, 0, long.MaxValue),
            IsFeasible = JsonValues.ReadFlag(members[IsFeasible], IsFeasible),
            Violation = JsonValues.ReadReal(members[Violation], Violation),
            Missed = MissedJson.Read(members, options),
            Seed = JsonValues.ReadInteger(members[Seed], Seed, long.MinValue, long.MaxValue),
            StopReason = (StopReason)_reasons[JsonValues.ReadEnum(members[Reason], Reason, _reasons, options)],
        };
    }

    public override void Write(Utf8JsonWriter writer, SolveResult<TPosition> value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        JsonValues.WriteReal(Member(Value), value.Value, options);
        if (UsersOwn(options) is { } own)
        {
            JsonSerializer.Serialize(Member(Position), value.Position, own);
        }
        else
        {
            _position.Write(Member(Position), value.Position, options);
        }

        JsonValues.WriteInteger(Member(Evaluations), value.Evaluations, options);
        JsonValues.WriteInteger(Member(Iterations), value.Iterations, options);
        Member(IsFeasible).WriteBooleanValue(value.IsFeasible);
        JsonValues.WriteReal(Member(Violation), value.Violation, options);
        MissedJson.Write(writer, value.Missed, options);
        JsonValues.WriteInteger(Member(Seed), value.Seed, options);
        JsonValues.WriteEnum(Member(Reason), value.StopReason, options);
        writer.WriteEndObject();

        Utf8JsonWriter Member(string name) => JsonValues.WriteName(writer, name, options);
    }

    /// <summary>Metadata for the position, if the options have a converter of the user's for it.</summary>
    private static JsonTypeInfo<TPosition>? UsersOwn(JsonSerializerOptions options) =>
        options.Converters.Any(converter => converter is not ResultJson && converter.CanConvert(typeof(TPosition)))
            ? (JsonTypeInfo<TPosition>)options.GetTypeInfo(typeof(TPosition))
            : null;
}
