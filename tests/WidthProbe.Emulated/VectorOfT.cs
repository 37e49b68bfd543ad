using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;

namespace System.Numerics;

/// <summary>The members of the framework's type that the product uses, on 512 bits, which .NET emulates where it must.</summary>
[SuppressMessage("Design", "CA1000", Justification = "It mirrors the framework's type.")]
public readonly record struct Vector<T>(Vector512<T> Value)
{
    public Vector(T value)
        : this(Vector512.Create(value))
    {
    }

    public Vector(T[] values, int index)
        : this(Vector512.Create(values, index))
    {
    }

    public Vector(ReadOnlySpan<T> values)
        : this(Vector512.Create(values))
    {
    }

    public static int Count => Vector512<T>.Count;

    public static Vector<T> Zero => default;

    public static Vector<T> One => new(Vector512<T>.One);

    public static Vector<T> AllBitsSet => new(Vector512<T>.AllBitsSet);

    public static Vector<T> Indices => new(Vector512<T>.Indices);

    public T this[int lane] => Value[lane];

    public static Vector<T> operator +(Vector<T> left, Vector<T> right) => new(left.Value + right.Value);

    public static Vector<T> operator -(Vector<T> left, Vector<T> right) => new(left.Value - right.Value);

    public static Vector<T> operator *(Vector<T> left, Vector<T> right) => new(left.Value * right.Value);

    public static Vector<T> operator /(Vector<T> left, Vector<T> right) => new(left.Value / right.Value);

    public static Vector<T> operator &(Vector<T> left, Vector<T> right) => new(left.Value & right.Value);

    public static Vector<T> operator |(Vector<T> left, Vector<T> right) => new(left.Value | right.Value);

    public static Vector<T> operator ^(Vector<T> left, Vector<T> right) => new(left.Value ^ right.Value);

    public static Vector<T> operator <<(Vector<T> value, int bits) => new(value.Value << bits);

    public static Vector<T> operator >>>(Vector<T> value, int bits) => new(value.Value >>> bits);

    public static Vector<T> operator *(Vector<T> left, T right) => new(left.Value * right);

    public static Vector<T> operator ~(Vector<T> value) => new(~value.Value);

    public static Vector<T> operator -(Vector<T> value) => new(-value.Value);

    public void CopyTo(T[] destination, int index) => Value.CopyTo(destination, index);

    public void CopyTo(Span<T> destination) => Value.CopyTo(destination);
}
