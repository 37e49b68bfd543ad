namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Poses a six-joint arm, whose joints twist and bend in turn, with its tool pointing down. In metres.</summary>
internal abstract class Arm
{
    public const int Joints = 6;

    protected readonly double[] Links = [0.45, 0.4, 0.1];

    public Point Wrist { get; set; } = new(0.5, 0.2, 0.3);

    public Point Tip { get; set; } = new(0.5, 0.2, 0.2);

    public static (Point, Point) Turn(Point first, Point second, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return ((cos * first) + (sin * second), (cos * second) + (-sin * first));
    }

    [Minimize]
    public double SquaredMiss(ReadOnlySpan<double> angles)
    {
        Point place = default, side = new(1, 0, 0), front = new(0, 1, 0), along = new(0, 0, 1), wrist = default;
        for (int link = 0; link < Links.Length; link++)
        {
            (side, front) = Turn(side, front, angles[2 * link]);
            (along, side) = Turn(along, side, angles[(2 * link) + 1]);
            (wrist, place) = (place, place + (Links[link] * along));
        }

        return wrist.SquaredDistanceTo(Wrist) + place.SquaredDistanceTo(Tip);
    }

    public readonly record struct Point(double X, double Y, double Z)
    {
        public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

        public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y, factor * a.Z);

        public double SquaredDistanceTo(Point other) =>
            ((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)) + ((Z - other.Z) * (Z - other.Z));
    }
}
