namespace Gsa.Gen.Generators.Models;

/// <summary>The optional interfaces that a rule implements. Each is named as its interface, less the I.</summary>
[Flags]
internal enum Abilities
{
    None = 0,
    Resettable = 1,
    Scheduled = 2,
    Learner = 4,
    LocalNeighbourhood = 8,
    RepellingForce = 16,
    StaggeredMotion = 32,
    Motion = 64,
    Persistent = 128,
    Operator = 256,
}
