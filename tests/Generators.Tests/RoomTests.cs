using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Tests;

/// <summary>The runtime's folders use each other as docs/architecture.md says, which is one way only.</summary>
public class RoomTests
{
    private static readonly string Runtime = Path.Combine(Repository.Root, "src", "Runtime");

    /// <summary>The page's rows in order: a room, and those that it may use.</summary>
    private static readonly (string Room, string[] MayUse)[] Rooms =
    [
        .. File.ReadLines(Path.Combine(Repository.Root, "docs", "architecture.md"))
            .SkipWhile(line => !line.StartsWith("| Room ", StringComparison.Ordinal))
            .Skip(2)
            .TakeWhile(line => line.StartsWith('|'))
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
            .Select(cells => (cells[1].Trim('`'), cells[3].Split(", "))),
    ];

    [Fact]
    public void A_room_may_only_use_those_below_it() => Assert.All(Rooms, (row, index) =>
        Assert.Empty(row.MayUse.Except(Rooms.Skip(index + 1).Select(lower => lower.Room)).Except(["nothing"])));

    [Fact]
    public void Each_file_uses_only_what_its_room_may()
    {
        SyntaxTree[] files =
        [
            .. Directory.GetFiles(Runtime, "*.cs", SearchOption.AllDirectories)
                .Where(path => RoomOf(path) is not ("obj" or "bin"))
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), new UserProject().ParseOptions, path)),
        ];
        Compilation runtime = new UserProject { Usings = "global using System;" }.Compilation().AddSyntaxTrees(files);
        Dictionary<string, string[]> mayUse = Rooms.ToDictionary();
        Assert.Equal(mayUse.Keys.Order(), files.Select(file => RoomOf(file.FilePath)).Distinct().Order());

        var uses =
            from file in files
            let model = runtime.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol)
            from home in symbol.DeclaringSyntaxReferences
            select (file.FilePath, Name: name.ToString(), From: RoomOf(file.FilePath), To: RoomOf(home.SyntaxTree.FilePath));
        var crossings = uses.Where(use => use.From != use.To).Distinct().ToList();

        Assert.NotEmpty(crossings);
        Assert.DoesNotContain(crossings, use => !mayUse[use.From].Contains(use.To));
    }

    private static string RoomOf(string path) => Path.GetRelativePath(Runtime, path).Split(Path.DirectorySeparatorChar)[0];
}
