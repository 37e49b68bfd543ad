using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Gsa.Gen.Benchmarks;

namespace Gsa.Gen.Quality;

/// <summary>A C++ file from the native folder, compiled to a library when it is first needed.</summary>
internal static class NativeShim
{
    /// <summary>Returns the library's handle.</summary>
    /// <exception cref="MissingLibraryException">The compiler or the package is not installed.</exception>
    public static nint Load(string name, string linkerFlag, string package)
    {
        string source = Path.Combine(Folders.NativeSources, name + ".cpp");
        string version = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(source)), 0, 4);
        string library = Path.Combine(Directory.CreateDirectory(Folders.Artifacts).FullName, $"{name}-{version}.so");
        try
        {
            if (!File.Exists(library))
            {
                // Another study may be compiling or loading it at the same time.
                string draft = $"{library}.{Environment.ProcessId}";
                Command.Run("g++", "-O1", "-std=c++17", "-shared", "-fPIC", "-o", draft, source, linkerFlag);
                File.Move(draft, library, overwrite: true);
            }

            return NativeLibrary.Load(library);
        }
        catch (Exception failure) when (failure is Win32Exception or InvalidOperationException or DllNotFoundException)
        {
            throw new MissingLibraryException($"Install g++ and Debian's {package}. {failure.Message.Split('\n')[0]}");
        }
    }
}
