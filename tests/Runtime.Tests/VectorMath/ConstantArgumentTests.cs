using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Gsa.Gen.Tests;

/// <summary>The JIT folds the comparisons of an inlined function whose argument is constant, and has done so wrongly.</summary>
public class ConstantArgumentTests
{
    private interface IConstant
    {
        static abstract double Value { get; }
    }

    [Fact]
    public void A_constant_argument_gives_the_bits_of_a_variable_one()
    {
        Check<Negative>();
        Check<Zero>();
        Check<Small>();
        Check<Middling>();
        Check<Huge>();
        Check<NotANumber>();
    }

    private static void Check<T>()
        where T : struct, IConstant
    {
        Vector<double> other = Vector.Create(3.0);
        Same("Pow", T.Value, 3, [MethodImpl(AggressiveOptimization)] () => VectorMath.Pow(Vector.Create(T.Value), other));
        Same("Pow", 3, T.Value, [MethodImpl(AggressiveOptimization)] () => VectorMath.Pow(other, Vector.Create(T.Value)));
        Same("Atan2", 3, T.Value, [MethodImpl(AggressiveOptimization)] () => VectorMath.Atan2(other, Vector.Create(T.Value)));
        Same("Exp", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Exp(Vector.Create(T.Value)));
        Same("Log", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Log(Vector.Create(T.Value)));
        Same("Log2", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Log2(Vector.Create(T.Value)));
        Same("Log10", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Log10(Vector.Create(T.Value)));
        Same("Sin", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Sin(Vector.Create(T.Value)));
        Same("Cos", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Cos(Vector.Create(T.Value)));
        Same("Tan", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Tan(Vector.Create(T.Value)));
        Same("Asin", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Asin(Vector.Create(T.Value)));
        Same("Acos", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Acos(Vector.Create(T.Value)));
        Same("Atan", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Atan(Vector.Create(T.Value)));
        Same("Sinh", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Sinh(Vector.Create(T.Value)));
        Same("Cosh", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Cosh(Vector.Create(T.Value)));
        Same("Tanh", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Tanh(Vector.Create(T.Value)));
        Same("Asinh", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Asinh(Vector.Create(T.Value)));
        Same("Acosh", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Acosh(Vector.Create(T.Value)));
        Same("Atanh", T.Value, 0, [MethodImpl(AggressiveOptimization)] () => VectorMath.Atanh(Vector.Create(T.Value)));
    }

    private static void Same(string name, double first, double second, Func<Vector<double>> folded) => Assert.Equal(
        (name, first, second, BitConverter.DoubleToInt64Bits(ElementaryFunction.Named(name).Scalar(first, second))),
        (name, first, second, BitConverter.DoubleToInt64Bits(folded()[0])));

    private readonly struct Negative : IConstant
    {
        public static double Value => -0.7;
    }

    private readonly struct Zero : IConstant
    {
        public static double Value => 0;
    }

    private readonly struct Small : IConstant
    {
        public static double Value => 0.3;
    }

    private readonly struct Middling : IConstant
    {
        public static double Value => 1.7;
    }

    private readonly struct Huge : IConstant
    {
        public static double Value => double.PositiveInfinity;
    }

    private readonly struct NotANumber : IConstant
    {
        public static double Value => double.NaN;
    }
}
