using System.ComponentModel;
using System.Globalization;

namespace Gsa.Gen.Benchmarks;

/// <summary>A C++ program from the native folder, compiled for this processor. It times itself.</summary>
internal sealed class NativePeer(string name, string program)
{
    public string Program => program;

    /// <summary>Returns null, and says why, if the compiler or a library is missing.</summary>
    public static NativePeer? Compile(string name, string source, params string[] libraries)
    {
        string program = Path.Combine(AppContext.BaseDirectory, "native", source);
        try
        {
            string[] arguments = ["-O3", "-march=native", "-std=c++17", "-o", program, program + ".cpp", .. libraries];
            if (!IsCurrent(program))
            {
                Command.Run("g++", arguments);
                File.WriteAllText(program + ".built", Processor.Name);
            }

            return new NativePeer(name, program);
        }
        catch (Exception failure) when (failure is Win32Exception or InvalidOperationException)
        {
            Console.WriteLine($"Left out: {name}. {failure.Message.Split('\n')[0]}");
            return null;
        }
    }

    public Contender On(int dimension, int evaluations, int runs) => new(name, seed =>
    {
        string printed = Command.Run(program, $"{dimension}", $"{evaluations}", $"{runs}", $"{seed * runs}");
        double[] numbers = [.. printed.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
        return new Lap(numbers[0], numbers[1]);
    });

    /// <summary>Whether it was built for this processor, after the last change to a source beside it.</summary>
    private static bool IsCurrent(string program) =>
        File.Exists(program) && File.Exists(program + ".built") && File.ReadAllText(program + ".built") == Processor.Name
        && Directory.GetFiles(Path.GetDirectoryName(program)!, "*.?pp")
            .All(source => File.GetLastWriteTimeUtc(source) < File.GetLastWriteTimeUtc(program));
}
