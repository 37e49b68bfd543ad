using System.Reflection;

namespace Gsa.Gen.Quality;

/// <summary>Places in the checkout that this program was built from.</summary>
internal static class Folders
{
    private static readonly string Root = typeof(Folders).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot").Value!;

    public static string NativeSources { get; } = Path.Combine(Root, "tests", "Quality", "native");

    public static string Artifacts { get; } = Path.Combine(Root, "artifacts", "quality");
}
