namespace Gsa.Gen.Tests;

/// <summary>Saves each solver's run part of the way and finishes it, or finishes it from such a checkpoint.</summary>
internal static class Relay
{
    public static void Run(string folder, bool isSaving)
    {
        ISolver[] solvers =
        [
            new Classic43(), new ScaaProbe(), new EkrgsaProbe(), new HpsoGsaProbe(), new PtgsaProbe(), new LigsaProbe(),
            new Mixed(),
            new AutoProbe(), new AutoMixed(),
        ];
        foreach (ISolver solver in solvers)
        {
            using FileStream file =
                File.Open(Path.Combine(folder, solver.GetType().Name), isSaving ? FileMode.Create : FileMode.Open);
            if (isSaving)
            {
                solver.Start(Fingerprint.Options);
                _ = Enumerable.Range(0, 18).All(_ => solver.Step(Functions.Skewed));
                solver.Save(file);
            }
            else
            {
                solver.Load(file);
            }

            Fingerprint.Print(solver.GetType().Name, (objective, _) =>
            {
                while (solver.Step(objective))
                {
                }
            });
        }
    }
}
