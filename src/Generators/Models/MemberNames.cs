namespace Gsa.Gen.Generators.Models;

/// <summary>The names that generated code adds to a user's class, chosen not to shadow anything of the user's.</summary>
internal static class MemberNames
{
    public const string Position = "SolverPosition";
    public const string Objective = "GsaObjective";
    public const string ObjectiveParameter = "TGsaObjective";
    public const string Engine = "GsaEngine";
    public const string EngineField = "_gsaEngine";

    /// <summary>What a named parameter's property must not be called.</summary>
    public static readonly string[] OfPosition =
        [Position, "GsaCoordinate", "GsaStorage", "_gsaStorage",
        "ToArray", "CopyTo", "Equals", "GetHashCode", "GetType", "ToString"];

    /// <summary>The position's inline array for a group.</summary>
    public static string Storage(string property) => $"Gsa{property}Storage";
}
