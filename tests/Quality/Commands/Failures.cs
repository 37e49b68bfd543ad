namespace Gsa.Gen.Quality;

/// <summary>Turns the failures that a user can mend into a message and an exit code.</summary>
internal static class Failures
{
    public static int Report(Action action)
    {
        try
        {
            action();
            return 0;
        }
        catch (Exception failure)
            when (failure is StudyException or IOException or InvalidDataException or UnauthorizedAccessException)
        {
            Console.Error.WriteLine(failure.Message);
            return 1;
        }
    }
}
