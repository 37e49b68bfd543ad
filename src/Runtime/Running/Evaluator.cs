namespace Gsa.Gen.Running;

/// <summary>Calls an objective on a batch. The one virtual call is per batch; within it the objective is inlined.</summary>
internal abstract class Evaluator
{
    /// <summary>Evaluates the points that have no value yet, until the batch is interrupted.</summary>
    public abstract void Evaluate(Batch batch);
}
