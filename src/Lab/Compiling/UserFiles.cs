using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Gsa.Gen.Lab.Compiling;

/// <summary>The source files and libraries that a user names.</summary>
internal sealed class UserFiles
{
    /// <exception cref="LabException">One cannot be read.</exception>
    public UserFiles(IEnumerable<string> sources, IEnumerable<string> libraries)
    {
        Libraries = [.. libraries.Select(RequireLibrary)];
        Sources = [.. sources.DistinctBy(Path.GetFullPath).Select(Parse)];
        IEnumerable<byte> code = Sources.SelectMany(tree => Encoding.UTF8.GetBytes(tree.ToString()));
        Fingerprint = Convert.ToHexStringLower(SHA256.HashData([.. code, .. Libraries.SelectMany(File.ReadAllBytes)]));
    }

    public IReadOnlyList<SyntaxTree> Sources { get; }

    /// <summary>Their full paths.</summary>
    public IReadOnlyList<string> Libraries { get; }

    /// <summary>Changes whenever the code does.</summary>
    public string Fingerprint { get; }

    private static SyntaxTree Parse(string file)
    {
        if (Directory.Exists(file))
        {
            throw new LabException($"{file} is a folder; name the .cs files in it.");
        }

        try
        {
            using FileStream stream = File.OpenRead(file);
            return CSharpSyntaxTree.ParseText(Decode(stream), Compiler.ParseOptions, file);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            string cause = fault is InvalidDataException ? "it is binary" : fault.Message;
            throw new LabException($"{file} cannot be read as C#: {cause}", fault);
        }
    }

    /// <summary>A byte-order mark decides; without one, what is not UTF-8 is taken for Windows-1252.</summary>
    private static SourceText Decode(Stream stream)
    {
        try
        {
            return SourceText.From(stream, new UTF8Encoding(false, throwOnInvalidBytes: true), throwIfBinaryDetected: true);
        }
        catch (DecoderFallbackException)
        {
            return SourceText.From(stream, CodePagesEncodingProvider.Instance.GetEncoding(1252), throwIfBinaryDetected: true);
        }
    }

    private static string RequireLibrary(string file)
    {
        try
        {
            _ = AssemblyName.GetAssemblyName(file);
            return Path.GetFullPath(file);
        }
        catch (Exception fault) when (fault is IOException or BadImageFormatException or UnauthorizedAccessException)
        {
            throw new LabException($"{file} cannot be read as a .NET library: {fault.Message}", fault);
        }
    }
}
