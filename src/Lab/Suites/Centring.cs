namespace Gsa.Gen.Lab.Suites;

/// <summary>Where a classical function has its optimum. Running both shows a method's bias towards the centre.</summary>
internal enum Centring
{
    Both,
    Centred,
    OffCentre,
}
