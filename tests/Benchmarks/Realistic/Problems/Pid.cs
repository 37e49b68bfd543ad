namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Tunes the controller of an oven with a heater of limited power, two thermal lags and a delayed sensor.</summary>
internal abstract class Pid
{
    public const double TimeStep = 0.05, HeaterLag = 1.5, ChamberLag = 5, MostPower = 3;
    public const int Steps = 1200, DelaySteps = 20;

    /// <summary>The set point steps to 1, and halfway through the door opens. Overshoot beyond 2 % is penalised.</summary>
    [Minimize]
    public static double Error(
        [Bounds(0.01, 100, Log = true)] double gain,
        [Bounds(0.1, 100, Log = true)] double integralTime,
        [Bounds(0, 5)] double derivativeTime)
    {
        Span<double> delayed = stackalloc double[DelaySteps];
        double heater = 0, chamber = 0, integral = 0, filtered = 0, weightedError = 0, overshoot = 0;
        for (int step = 0; step < Steps; step++)
        {
            double measured = delayed[step % DelaySteps], error = 1 - measured;
            delayed[step % DelaySteps] = chamber;

            double slope = (-measured - filtered) / ((derivativeTime / 10) + TimeStep);
            filtered += slope * TimeStep;

            double wanted = gain * (error + (integral / integralTime) + (derivativeTime * slope));
            double power = Math.Clamp(wanted, 0, MostPower);
            if (power == wanted)
            {
                integral += error * TimeStep;
            }

            heater += (power - heater) / HeaterLag * TimeStep;
            chamber += (heater - chamber - (step < Steps / 2 ? 0 : 0.5)) / ChamberLag * TimeStep;

            weightedError += step % (Steps / 2) * TimeStep * Math.Abs(1 - chamber) * TimeStep;
            overshoot = Math.Max(overshoot, chamber - 1);
        }

        return weightedError + (100 * Math.Max(0, overshoot - 0.02));
    }
}
