using Gsa.Gen;

var result = new Can().Solve();
Console.WriteLine($"{result.Value:F1} cm² of metal, at radius {result.Position.Radius:F2} cm");
Console.WriteLine(result);

// The can that holds 330 ml with the least metal.
[Solver]
internal sealed partial class Can
{
    [Minimize]
    private static double Metal([Bounds(1, 10)] double radius, [Bounds(1, 30)] double height) =>
        2 * Math.PI * radius * (radius + height);

    // A constraint holds where it returns 0 or less.
    [Constraint]
    private static double Holds(double radius, double height) => 330 - (Math.PI * radius * radius * height);
}
