namespace Gsa.Gen.Benchmarks.Realistic;

// Each problem has a solver for each setting that is compared. Release 0.1.0 has only the first.
[Solver] internal sealed partial class DefaultDecay : Decay;
[Solver] internal sealed partial class DefaultPeaks : Peaks;
[Solver] internal sealed partial class DefaultDoseResponse : DoseResponse;
[Solver] internal sealed partial class DefaultPredators : Predators;
[Solver] internal sealed partial class DefaultPid : Pid;
[Solver] internal sealed partial class DefaultWeldedBeam : WeldedBeam;

[Solver(Dimension = Joints), Bounds(-Math.PI, Math.PI)]
internal sealed partial class DefaultArm : Arm;

[Solver(Dimension = Coordinates), Bounds(-2, 2)]
internal sealed partial class DefaultAtoms : Atoms;

[Solver(Dimension = Assets), Bounds(0, 1)]
internal sealed partial class DefaultPortfolio : Portfolio;

#if !FIRST_RELEASE
[Solver(Vectorize = false)] internal sealed partial class ScalarDecay : Decay;
[Solver(Vectorize = false)] internal sealed partial class ScalarPeaks : Peaks;
[Solver(Vectorize = false)] internal sealed partial class ScalarDoseResponse : DoseResponse;
[Solver(Vectorize = false)] internal sealed partial class ScalarPredators : Predators;
[Solver(Vectorize = false)] internal sealed partial class ScalarPid : Pid;
[Solver(Vectorize = false)] internal sealed partial class ScalarWeldedBeam : WeldedBeam;

[Solver(Dimension = Joints, Vectorize = false), Bounds(-Math.PI, Math.PI)]
internal sealed partial class ScalarArm : Arm;

[Solver(Dimension = Coordinates, Vectorize = false), Bounds(-2, 2)]
internal sealed partial class ScalarAtoms : Atoms;

[Solver(Dimension = Assets, Vectorize = false), Bounds(0, 1)]
internal sealed partial class ScalarPortfolio : Portfolio;

[Solver(VectorMath = true)] internal sealed partial class VectorMathDecay : Decay;
[Solver(VectorMath = true)] internal sealed partial class VectorMathPeaks : Peaks;
[Solver(VectorMath = true)] internal sealed partial class VectorMathDoseResponse : DoseResponse;

[Solver(Dimension = Joints, VectorMath = true), Bounds(-Math.PI, Math.PI)]
internal sealed partial class VectorMathArm : Arm;
#endif
