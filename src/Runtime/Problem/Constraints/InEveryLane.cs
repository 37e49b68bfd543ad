using System.Buffers;
using System.Numerics;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Constraints;

/// <summary>Calls methods in the lane form on a single point, whose value comes from elsewhere.</summary>
internal sealed class InEveryLane(IDeclaredConstraints<Vector<double>> methods) : IDeclaredConstraints<double>
{
    public void Test(int precondition, ReadOnlySpan<double> x, Span<double> constraints) => Call(precondition, x, constraints);

    public void Constrain(ReadOnlySpan<double> x, Span<double> constraints) => Call(precondition: null, x, constraints);

    private static Span<Vector<double>> Repeat(ReadOnlySpan<double> numbers, Span<Vector<double>> room)
    {
        for (int index = 0; index < numbers.Length; index++)
        {
            room[index] = new Vector<double>(numbers[index]);
        }

        return room[..numbers.Length];
    }

    private void Call(int? precondition, ReadOnlySpan<double> x, Span<double> constraints)
    {
        Vector<double>[] room = ArrayPool<Vector<double>>.Shared.Rent(x.Length + constraints.Length);
        Span<Vector<double>> point = Repeat(x, room), values = Repeat(constraints, room.AsSpan(x.Length));
        if (precondition is { } number)
        {
            methods.Test(number, point, values);
        }
        else
        {
            methods.Constrain(point, values);
        }

        for (int k = 0; k < constraints.Length; k++)
        {
            constraints[k] = values[k][0];
        }

        ArrayPool<Vector<double>>.Shared.Return(room);
    }
}
