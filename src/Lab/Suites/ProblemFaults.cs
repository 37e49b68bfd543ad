using Gsa.Gen.Problems;

namespace Gsa.Gen.Lab.Suites;

/// <summary>Turns what the problems library throws at a user's dimension or data into the tool's own message.</summary>
internal static class ProblemFaults
{
    public static Problem Explain(Func<Problem> create)
    {
        try
        {
            return create();
        }
        catch (ArgumentOutOfRangeException fault)
        {
            // The runtime appends the parameter's name, which means nothing on a command line.
            string cause = fault.Message.Split(" (Parameter")[0];
            throw new LabException($"The dimension {fault.ActualValue} cannot be used. {cause}", fault);
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new LabException(fault.Message, fault);
        }
    }
}
