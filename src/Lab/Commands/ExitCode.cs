namespace Gsa.Gen.Lab.Commands;

internal enum ExitCode
{
    Done = 0,
    BadInput = 1,
    BadUsage = 2,
    Interrupted = 130,
}
