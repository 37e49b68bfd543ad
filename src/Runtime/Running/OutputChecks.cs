using Gsa.Gen.Kernels;

namespace Gsa.Gen.Running;

/// <summary>Refuses an objective that does not give the constraint outputs which the run expects.</summary>
internal static class OutputChecks
{
    /// <summary>For a solve, before it changes anything.</summary>
    public static void Check(OutputsGiven given, Declaration declaration, in SolveOptions options)
    {
        bool areInOptions = false;
        for (int index = 0; index < options.Constraints?.Count; index++)
        {
            areInOptions |= options.Constraints[index]?.Definition.IsOutput == true;
        }

        if (Fault(given, declaration, areInOptions) is { } fault)
        {
            throw new ArgumentException(fault, nameof(options));
        }
    }

    public static string? Fault(OutputsGiven given, Declaration declaration, bool areInOptions) => given switch
    {
        OutputsGiven.All when !areInOptions && !declaration.HasOutputs =>
            "This objective writes constraint values, but SolveOptions.Constraints does not say how many. "
            + "Add RuntimeConstraint.Outputs(count).",
        OutputsGiven.None when declaration.HasOutputs =>
            "This solver's objective has [Constraint] outputs, and the one passed here gives none. "
            + "Pass one that also takes the constraints' values to write.",
        not OutputsGiven.All when areInOptions =>
            "SolveOptions.Constraints has outputs that this objective does not give. "
            + "Pass one that also takes the constraints' values to write, or use Ask and Tell.",
        _ => null,
    };
}
