using System.Globalization;
using System.Numerics;
using Gsa.Gen;
using Gsa.Gen.Tests;

// Prints what must not depend on the vector width, for the tests to compare between processes.
Console.WriteLine($"{Vector<double>.Count} lanes");
if (args is ["standard-job"])
{
    double value = new Classic30().Solve(Functions.Sphere, new SolveOptions { Seed = 1, MaxEvaluations = 50_000 }).Value;
    Console.WriteLine(value.ToString(CultureInfo.InvariantCulture));
    return;
}

Fingerprint.Print("classic, 30 by 50", (f, options) => new Classic30().Solve(f, options));
Fingerprint.Print("classic, 1 by 2", (f, options) => new Classic1().Solve(f, options));
Fingerprint.Print("classic, 43 by 13", (f, options) => new Classic43().Solve(f, options));
Console.WriteLine(BitConverter.DoubleToInt64Bits(new LaneSphere().Solve(Fingerprint.Options).Value));
