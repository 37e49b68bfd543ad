using Gsa.Gen;
using PidTuning;

var result = new Tuning().Solve(new SolveOptions { Seed = 1, MaxEvaluations = 5000, MaxDegreeOfParallelism = 4 });
var best = result.Position;
Report("A first guess", new Controller(Gain: 3.5, IntegralTime: 3.5, DerivativeTime: 0.9, DerivativeOn.Error));
Report("Tuned", new Controller(best.Gain, best.IntegralTime, best.DerivativeTime, best.DerivativeOn));
Console.WriteLine(best);

static void Report(string name, Controller controller)
{
    Response response = Oven.Simulate(controller);
    Console.WriteLine($"{name,-16} error {response.TimeWeightedError:F1}, overshoot {100 * response.Overshoot:F1} %");
}

[Solver]
internal sealed partial class Tuning
{
    /// <summary>One simulation gives both the error and the constraint, which allows 2 % of overshoot.</summary>
    [Minimize]
    private static double Error(
        [Bounds(0.01, 100, Log = true)] double gain,
        [Bounds(0.1, 100, Log = true)] double integralTime,
        [Bounds(0, 5)] double derivativeTime,
        DerivativeOn derivativeOn,
        [Constraint] out double overshoot)
    {
        Response response = Oven.Simulate(new(gain, integralTime, derivativeTime, derivativeOn));
        overshoot = response.Overshoot - 0.02;
        return response.TimeWeightedError;
    }
}
