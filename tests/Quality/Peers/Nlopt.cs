using System.Runtime.InteropServices;

namespace Gsa.Gen.Quality;

/// <summary>One of NLopt's local methods, in the unit cube.</summary>
internal sealed unsafe partial class Nlopt : IDisposable
{
    private const string Library = "nlopt";

    private static readonly Lazy<bool> IsInstalled =
        new(() => NativeLibrary.TryLoad(Library, typeof(Nlopt).Assembly, null, out _));

    private readonly nint _handle;

    /// <summary>Native code holds only pointers to these, which would not keep them alive.</summary>
    private readonly List<Delegate> _callbacks = [];

    /// <summary>A descent ends when its steps are shorter than <paramref name="shortestStep"/>, or after so many calls.</summary>
    public Nlopt(string algorithm, int dimension, double shortestStep, int mostCalls)
    {
        _handle = Create(AlgorithmFromString(algorithm), dimension);
        if (_handle == 0)
        {
            throw new InvalidOperationException($"NLopt has no algorithm {algorithm}.");
        }

        Check(SetLowerBounds(_handle, 0));
        Check(SetUpperBounds(_handle, 1));
        Check(SetStepTolerance(_handle, shortestStep));
        Check(SetMostCalls(_handle, mostCalls));
    }

    /// <summary>Returns the value at x, and writes the gradient unless that is empty.</summary>
    public delegate double Objective(ReadOnlySpan<double> x, Span<double> gradient);

    /// <summary>Writes values that hold at 0 or less, and their gradients row by row unless those are empty.</summary>
    public delegate void Inequalities(ReadOnlySpan<double> x, Span<double> values, Span<double> gradients);

    private delegate double NativeObjective(int n, double* x, double* gradient, nint data);

    private delegate void NativeInequalities(int m, double* values, int n, double* x, double* gradients, nint data);

    public static void RequireInstalled()
    {
        if (!IsInstalled.Value)
        {
            throw new MissingLibraryException("Install Debian's libnlopt-dev.");
        }
    }

    /// <summary>The descent is stopped after any call at which <paramref name="isOver"/> holds.</summary>
    public void Minimize(Objective objective, Func<bool> isOver)
    {
        NativeObjective native = (n, x, gradient, _) =>
        {
            double value = objective(new(x, n), new(gradient, gradient is null ? 0 : n));
            if (isOver())
            {
                Check(ForceStop(_handle));
            }

            return value;
        };
        Check(SetObjective(_handle, Keep(native), 0));
    }

    public void Constrain(int count, Inequalities inequalities)
    {
        NativeInequalities native = (m, values, n, x, gradients, _) =>
            inequalities(new(x, n), new(values, m), new(gradients, gradients is null ? 0 : m * n));
        Check(AddInequalities(_handle, count, Keep(native), 0, tolerances: 0));
    }

    public void SetFirstStep(double length) => Check(SetInitialStep(_handle, length));

    /// <summary>A descent that breaks down on rounding or a singular model has simply ended.</summary>
    public void Descend(double[] start)
    {
        const int InvalidArguments = -2, OutOfMemory = -3;
        if (Optimize(_handle, start, out _) is (InvalidArguments or OutOfMemory) and int failure)
        {
            Check(failure);
        }
    }

    public void Dispose() => Destroy(_handle);

    private static void Check(int result)
    {
        if (result < 0)
        {
            throw new InvalidOperationException($"NLopt failed with code {result}.");
        }
    }

    [LibraryImport(Library, EntryPoint = "nlopt_algorithm_from_string", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int AlgorithmFromString(string name);

    [LibraryImport(Library, EntryPoint = "nlopt_create")]
    private static partial nint Create(int algorithm, int dimension);

    [LibraryImport(Library, EntryPoint = "nlopt_destroy")]
    private static partial void Destroy(nint handle);

    [LibraryImport(Library, EntryPoint = "nlopt_set_lower_bounds1")]
    private static partial int SetLowerBounds(nint handle, double bound);

    [LibraryImport(Library, EntryPoint = "nlopt_set_upper_bounds1")]
    private static partial int SetUpperBounds(nint handle, double bound);

    [LibraryImport(Library, EntryPoint = "nlopt_set_xtol_abs1")]
    private static partial int SetStepTolerance(nint handle, double tolerance);

    [LibraryImport(Library, EntryPoint = "nlopt_set_maxeval")]
    private static partial int SetMostCalls(nint handle, int calls);

    [LibraryImport(Library, EntryPoint = "nlopt_set_initial_step1")]
    private static partial int SetInitialStep(nint handle, double length);

    [LibraryImport(Library, EntryPoint = "nlopt_set_min_objective")]
    private static partial int SetObjective(nint handle, nint function, nint data);

    [LibraryImport(Library, EntryPoint = "nlopt_add_inequality_mconstraint")]
    private static partial int AddInequalities(nint handle, int count, nint function, nint data, nint tolerances);

    [LibraryImport(Library, EntryPoint = "nlopt_force_stop")]
    private static partial int ForceStop(nint handle);

    [LibraryImport(Library, EntryPoint = "nlopt_optimize")]
    private static partial int Optimize(nint handle, [In, Out] double[] x, out double value);

    private nint Keep<TDelegate>(TDelegate callback)
        where TDelegate : Delegate
    {
        _callbacks.Add(callback);
        return Marshal.GetFunctionPointerForDelegate(callback);
    }
}
