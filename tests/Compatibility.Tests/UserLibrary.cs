using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;

namespace Gsa.Gen.Tests;

/// <summary>One build of a release's library, bound to today's assemblies. Every release's has these entry points.</summary>
internal sealed class UserLibrary(byte[] image)
{
    public Assembly Assembly { get; } = new AssemblyLoadContext(name: null).LoadFromStream(new MemoryStream(image));

    public Outcome Use(string name) => Read(Call("Uses", name, 1L));

    public ISolver Open(string name, byte[] checkpoint) => (ISolver)Call("Checkpoints", "Open", JobOf(name), checkpoint);

    public string Describe(ISolver solver) => (string)Call("Checkpoints", "Describe", solver);

    public Outcome Resume(string name, byte[] checkpoint, double[] asked) =>
        Read(Call("Checkpoints", "Resume", JobOf(name), checkpoint, asked));

    private static string JobOf(string checkpointName) => checkpointName.Split('.')[0];

    private static Outcome Read(object outcome) => JsonSerializer.SerializeToElement(outcome).Deserialize<Outcome>()!;

    private object Call(string type, string method, params object[] arguments) =>
        Assembly.GetType($"Library.{type}")!.GetMethod(method)!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
}
