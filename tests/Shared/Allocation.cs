namespace Gsa.Gen.Tests;

internal static class Allocation
{
    /// <summary>The bytes that this thread allocates in the second and third calls.</summary>
    public static long AfterFirstCall(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
