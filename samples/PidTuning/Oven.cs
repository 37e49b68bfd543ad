namespace PidTuning;

internal enum DerivativeOn
{
    Error,
    Measurement,
}

internal readonly record struct Controller(double Gain, double IntegralTime, double DerivativeTime, DerivativeOn DerivativeOn);

internal readonly record struct Response(double TimeWeightedError, double Overshoot);

/// <summary>A heater of limited power, two thermal lags and a delayed sensor. Time is in minutes.</summary>
internal static class Oven
{
    private const double TimeStep = 0.05, HeaterLag = 1.5, ChamberLag = 5, MostPower = 3;
    private const int Steps = 1200, DelaySteps = 20;

    /// <summary>The set point steps from 0 to 1, and halfway through the door opens.</summary>
    public static Response Simulate(Controller controller)
    {
        Span<double> delayed = stackalloc double[DelaySteps];
        double heater = 0, chamber = 0, integral = 0, filtered = 0, weightedError = 0, overshoot = 0;
        for (int step = 0; step < Steps; step++)
        {
            double measured = delayed[step % DelaySteps], error = 1 - measured;
            delayed[step % DelaySteps] = chamber;

            double signal = controller.DerivativeOn == DerivativeOn.Error ? error : -measured;
            double slope = (signal - filtered) / ((controller.DerivativeTime / 10) + TimeStep);
            filtered += slope * TimeStep;

            double wanted =
                controller.Gain * (error + (integral / controller.IntegralTime) + (controller.DerivativeTime * slope));
            double power = Math.Clamp(wanted, 0, MostPower);

            // The integral rests while the heater is at a limit, so that it does not wind up.
            integral += power == wanted ? error * TimeStep : 0;
            heater += (power - heater) / HeaterLag * TimeStep;
            chamber += (heater - chamber - (step < Steps / 2 ? 0 : 0.5)) / ChamberLag * TimeStep;

            weightedError += step % (Steps / 2) * TimeStep * Math.Abs(1 - chamber) * TimeStep;
            overshoot = Math.Max(overshoot, chamber - 1);
        }

        return new Response(weightedError, overshoot);
    }
}
