using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Numerics;

/// <summary>The polynomials of the elementary functions, in Estrin's order, which keeps the chains of operations short.</summary>
/// <remarks>
/// Each comes from Remez's exchange in 60 digits (mpmath) on 500 Chebyshev points, weighted for the relative error of the
/// function that it serves. Each summary gives that error with the coefficients rounded to doubles.
/// </remarks>
internal static class Minimax
{
    /// <summary>(eᶻ − 1 − z) / z², for |z| ≤ ln 2 / 2. Error 2^-54.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Exp(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(0.5000000000000003) + (z * 0.16666666666666594);
        Vector<double> from2 = Vector.Create(0.0416666666665871) + (z * 0.00833333333338931);
        Vector<double> from4 = Vector.Create(0.0013888888929018612) + (z * 0.00019841269716805516);
        Vector<double> from6 = Vector.Create(2.4801507754578148e-5) + (z * 2.755741142430373e-6);
        Vector<double> from8 = Vector.Create(2.7625202602775123e-7) + (z * 2.5052063323259336e-8);
        return from0 + (z2 * from2) + (z4 * (from4 + (z2 * from6) + (z4 * from8)));
    }

    /// <summary>(2 atanh s − 2s) / s³, for z = s² ≤ (3 − 2√2)². Error 2^-59.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Log(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(0.6666666666666734) + (z * 0.39999999999416536);
        Vector<double> from2 = Vector.Create(0.2857142874206733) + (z * 0.22222198599789791);
        Vector<double> from4 = Vector.Create(0.18183563178810425) + (z * 0.15314075260741103);
        Vector<double> from6 = Vector.Create(0.1479573999985784);
        return from0 + (z2 * from2) + (z4 * (from4 + (z2 * from6)));
    }

    /// <summary>(2 atanh s − 2s − 2s³/3) / s⁵, for z = s² ≤ (3 − 2√2)². Error 2^-66.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> LongLog(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(0.40000000000002256) + (z * 0.2857142857009959);
        Vector<double> from2 = Vector.Create(0.22222222519921841) + (z * 0.18181784367164028);
        Vector<double> from4 = Vector.Create(0.1538675733086137) + (z * 0.13256817723665618);
        Vector<double> from6 = Vector.Create(0.13196329225885314);
        return from0 + (z2 * from2) + (z4 * (from4 + (z2 * from6)));
    }

    /// <summary>(sin r − r) / r³, for z = r² ≤ (π/4)². Error 2^-57.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Sin(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(-0.1666666666666663) + (z * 0.00833333333332184);
        Vector<double> from2 = Vector.Create(-0.00019841269829359295) + (z * 2.7557313538839922e-6);
        Vector<double> from4 = Vector.Create(-2.505073444723173e-8) + (z * 1.589543697587823e-10);
        return from0 + (z2 * from2) + (z4 * from4);
    }

    /// <summary>(cos r − 1 + r²/2) / r⁴, for z = r² ≤ (π/4)². Error 2^-63.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Cos(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(0.041666666666666595) + (z * -0.001388888888887334);
        Vector<double> from2 = Vector.Create(2.4801587289000697e-5) + (z * -2.7557314216518804e-7);
        Vector<double> from4 = Vector.Create(2.087570531234643e-9) + (z * -1.1358744351335742e-11);
        return from0 + (z2 * from2) + (z4 * from4);
    }

    /// <summary>(atan t − t) / t³, for z = t² ≤ tan²(π/8). Error 2^-59.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Atan(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(-0.333333333333332) + (z * 0.19999999999953816);
        Vector<double> from2 = Vector.Create(-0.14285714280220185) + (z * 0.11111110784652908);
        Vector<double> from4 = Vector.Create(-0.09090897791992374) + (z * 0.07692060818178599);
        Vector<double> from6 = Vector.Create(-0.0666311078362556) + (z * 0.05847937113550375);
        Vector<double> from8 = Vector.Create(-0.050395138453594536) + (z * 0.038069701563413695);
        Vector<double> from10 = Vector.Create(-0.017912642114933763);
        return from0 + (z2 * from2) + (z4 * (from4 + (z2 * from6) + (z4 * (from8 + (z2 * from10)))));
    }

    /// <summary>(asin s − s) / s³, for z = s² ≤ 1/4. Error 2^-55.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Asin(Vector<double> z)
    {
        Vector<double> z2 = z * z, z4 = z2 * z2;
        Vector<double> from0 = Vector.Create(0.16666666666665383) + (z * 0.07500000000342937);
        Vector<double> from2 = Vector.Create(0.04464285682355651) + (z * 0.030381959328552706);
        Vector<double> from4 = Vector.Create(0.022371753582613785) + (z * 0.017359770273107696);
        Vector<double> from6 = Vector.Create(0.013884606206119504) + (z * 0.012173231470516126);
        Vector<double> from8 = Vector.Create(0.006511048636973302) + (z * 0.01957340047792389);
        Vector<double> from10 = Vector.Create(-0.01629332100888403) + (z * 0.03195847528764509);
        return from0 + (z2 * from2) + (z4 * (from4 + (z2 * from6) + (z4 * (from8 + (z2 * from10)))));
    }
}
