using System.Diagnostics;
using System.Numerics;
using Gsa.Gen;
using RobotArm;

const int Solves = 10_000;
const double MostTurnPerFrame = 0.02, AllowedMiss = 1e-4;

var arm = new Arm { Wrist = TargetAt(0) };
double[] pose = new double[6], lower = new double[6], upper = new double[6], microseconds = new double[Solves];

// The first solve finds a pose, and allocates all that the solver will ever need.
arm.Solve(new SolveOptions { Seed = 0 }).Position.CopyTo(pose);

double worstMiss = 0;
(int collections, long allocated) = (GC.CollectionCount(0), GC.GetAllocatedBytesForCurrentThread());
for (int frame = 0; frame < Solves; frame++)
{
    arm.Wrist = TargetAt(frame);
    for (int joint = 0; joint < pose.Length; joint++)
    {
        (lower[joint], upper[joint]) = (pose[joint] - MostTurnPerFrame, pose[joint] + MostTurnPerFrame);
    }

    long start = Stopwatch.GetTimestamp();
    var result =
        arm.Solve(new SolveOptions { Seed = frame, MaxEvaluations = 1600, Lower = lower, Upper = upper, InitialGuess = pose });
    microseconds[frame] = Stopwatch.GetElapsedTime(start).TotalMicroseconds;
    result.Position.CopyTo(pose);
    worstMiss = Math.Max(worstMiss, Math.Sqrt(result.Value));
}

(collections, allocated) = (GC.CollectionCount(0) - collections, GC.GetAllocatedBytesForCurrentThread() - allocated);
Array.Sort(microseconds);
Console.WriteLine($"{Solves} solves of 1600 evaluations, on {Vector<double>.Count} lanes");
Console.WriteLine($"Worst miss:      {1000 * worstMiss:F6} mm");
Console.WriteLine($"Median time:     {microseconds[Solves / 2]:F0} µs");
Console.WriteLine($"99th percentile: {microseconds[Solves * 99 / 100]:F0} µs");
Console.WriteLine($"Collections:     {collections}");
Console.WriteLine($"Allocated:       {allocated} bytes");
return worstMiss < AllowedMiss && collections == 0 ? 0 : 1;

// A figure of eight in front of the arm, once every 2,000 frames.
static Point TargetAt(int frame)
{
    double phase = 2 * Math.PI * frame / 2000;
    return new Point(0.5 + (0.1 * Math.Sin(2 * phase)), 0.25 * Math.Sin(phase), 0.3 + (0.05 * Math.Cos(phase)));
}
