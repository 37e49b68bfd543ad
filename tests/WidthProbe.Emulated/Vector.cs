using System.Runtime.Intrinsics;

namespace System.Numerics;

/// <summary>The functions of the framework's class that the product uses, for the eight-lane <see cref="Vector{T}"/>.</summary>
public static class Vector
{
    public static Vector<double> Create(double value) => new(value);

    public static Vector<double> SquareRoot(Vector<double> x) => new(Vector512.Sqrt(x.Value));

    public static Vector<double> Abs(Vector<double> x) => new(Vector512.Abs(x.Value));

    public static Vector<double> Min(Vector<double> x, Vector<double> y) => new(Vector512.Min(x.Value, y.Value));

    public static Vector<double> Max(Vector<double> x, Vector<double> y) => new(Vector512.Max(x.Value, y.Value));

    public static Vector<double> MinNative(Vector<double> x, Vector<double> y) => new(Vector512.MinNative(x.Value, y.Value));

    public static Vector<double> MaxNative(Vector<double> x, Vector<double> y) => new(Vector512.MaxNative(x.Value, y.Value));

    public static Vector<double> MultiplyAddEstimate(Vector<double> x, Vector<double> y, Vector<double> z) =>
        new(Vector512.MultiplyAddEstimate(x.Value, y.Value, z.Value));

    public static Vector<long> Equals(Vector<double> x, Vector<double> y) =>
        new(Vector512.Equals(x.Value, y.Value).AsInt64());

    public static Vector<long> LessThan(Vector<double> x, Vector<double> y) =>
        new(Vector512.LessThan(x.Value, y.Value).AsInt64());

    public static Vector<long> LessThanOrEqual(Vector<double> x, Vector<double> y) =>
        new(Vector512.LessThanOrEqual(x.Value, y.Value).AsInt64());

    public static Vector<long> GreaterThan(Vector<double> x, Vector<double> y) =>
        new(Vector512.GreaterThan(x.Value, y.Value).AsInt64());

    public static Vector<long> GreaterThanOrEqual(Vector<double> x, Vector<double> y) =>
        new(Vector512.GreaterThanOrEqual(x.Value, y.Value).AsInt64());

    public static Vector<T> ConditionalSelect<TMask, T>(Vector<TMask> mask, Vector<T> chosen, Vector<T> other) =>
        new(Vector512.ConditionalSelect(mask.Value.As<TMask, T>(), chosen.Value, other.Value));

    public static Vector<double> AsVectorDouble<T>(Vector<T> x) => new(x.Value.AsDouble());

    public static Vector<long> AsVectorInt64<T>(Vector<T> x) => new(x.Value.AsInt64());

    public static Vector<ulong> AsVectorUInt64<T>(Vector<T> x) => new(x.Value.AsUInt64());
}
