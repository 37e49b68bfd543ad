using Gsa.Gen;

namespace RobotArm;

internal readonly record struct Point(double X, double Y, double Z)
{
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Point operator *(double factor, Point a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public double SquaredDistanceTo(Point other) =>
        ((X - other.X) * (X - other.X)) + ((Y - other.Y) * (Y - other.Y)) + ((Z - other.Z) * (Z - other.Z));
}

/// <summary>A six-joint arm, whose joints twist and bend in turn. Angles are in radians and lengths in metres.</summary>
[Solver(Dimension = 6), Bounds(-Math.PI, Math.PI)]
internal sealed partial class Arm
{
    private const double ToolLength = 0.1;

    /// <summary>Where the wrist is to be.</summary>
    public Point Wrist { get; set; }

    /// <summary>The length of the link after each twist and bend, the last being the tool.</summary>
    private static ReadOnlySpan<double> Links => [0.45, 0.4, ToolLength];

    /// <summary>The squared misses of the wrist, and of the tool's tip from a point straight below the wrist.</summary>
    [Minimize]
    private double SquaredMiss(ReadOnlySpan<double> angles)
    {
        Point place = default, side = new(1, 0, 0), front = new(0, 1, 0), along = new(0, 0, 1), wrist = default;
        for (int link = 0; link < Links.Length; link++)
        {
            (side, front) = Turn(side, front, angles[2 * link]);
            (along, side) = Turn(along, side, angles[(2 * link) + 1]);
            (wrist, place) = (place, place + (Links[link] * along));
        }

        return wrist.SquaredDistanceTo(Wrist) + place.SquaredDistanceTo(Wrist + new Point(0, 0, -ToolLength));
    }

    private static (Point, Point) Turn(Point first, Point second, double angle)
    {
        (double sin, double cos) = Math.SinCos(angle);
        return ((cos * first) + (sin * second), (cos * second) + (-sin * first));
    }
}
