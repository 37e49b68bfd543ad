namespace Gsa.Gen.Components.Finish;

/// <summary>
/// Looks for any point with a value. The usual domains, such as ordered coordinates, a limited sum or a ball, take up
/// next to none of a box, so uniform draws are sorted or drawn together to meet them.
/// </summary>
internal sealed class Scout(Swarm swarm, Territory territory) : Search(swarm)
{
    private const int Shapes = 8;

    protected override int LongestRound => Shapes;

    public void Begin() => Ask(Shapes);

    protected override void Write(int index, Span<double> point)
    {
        SwarmRandom random = Swarm.Random;
        foreach (ref double share in point)
        {
            share = random.NextDouble();
        }

        if (index < 2)
        {
            point.Sort();
            point[..(index * point.Length)].Reverse();
        }

        // The rest gather on the centre, on either corner, on zero, or on any point of the diagonal.
        double pull = index is < 2 or 7 ? 1 : PortableMath.Exp(-8 * random.NextDouble() * random.NextDouble());
        double anchor = index switch { 2 => 0.5, 3 => 0, 4 => 1, _ => random.NextDouble() };
        for (int d = 0; d < point.Length; d++)
        {
            double centre = index == 5 ? Swarm.Confine(d, 0) : Swarm.Lower[d] + (anchor * Swarm.Width(d));
            point[d] = centre + (pull * (Swarm.Lower[d] + (point[d] * Swarm.Width(d)) - centre));
        }
    }

    protected override void Read(int index, int trial)
    {
    }

    protected override int Advance() => territory.HasFoothold ? 0 : Shapes;

    protected override void ExchangeState(StateArchive archive)
    {
    }
}
