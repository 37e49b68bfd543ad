namespace Gsa.Gen.Quality;

/// <summary>Mean errors at D = 30, from function 1 on.</summary>
internal static class Published
{
    /// <summary>L-SHADE on CEC 2014 with 300,000 evaluations: Tanabe and Fukunaga 2014, Table I.</summary>
    public static double[] LShade2014 =>
    [
        0, 0, 0, 0, 20, 1.4e-07, 0, 0, 6.8, 0.016, 1200, 0.16, 0.12, 0.24, 2.1, 8.5, 190, 5.9, 3.7, 3.1, 87, 28, 320,
        220, 200, 100, 300, 840, 720, 1200,
    ];

    /// <summary>MVMO on CEC 2015 with 300,000 evaluations, from the runs submitted to that competition.</summary>
    public static double[] Mvmo2015 =>
    [
        0, 0, 20, 9.54, 1141, 310.2, 3.408, 81.42, 103.1, 651.3, 300.9, 103.7, 0.0271, 31570, 100,
    ];

    /// <summary>SCAA on CEC 2015 with 300,000 evaluations: Sun et al. 2018, Table 3.</summary>
    public static double[] Scaa2015 =>
    [
        409300, 532.8, 20.94, 217.3, 3810, 55870, 9.779, 21540, 135.8, 192100, 322.6, 103.4, 1550, 100, 100,
    ];

    /// <summary>PTGSA on CEC 2015 with 300,000 evaluations: Joshi and Bansal 2020, Table 1.</summary>
    public static double[] Ptgsa2015 =>
    [
        352000, 4280, 20, 212, 3840, 23600, 8.61, 15200, 150, 29900, 330, 102, 1230, 100, 100,
    ];

    /// <summary>LIGSA on CEC 2014 with 60,000 evaluations: Sun et al. 2016, Tables 2 to 6.</summary>
    public static double[] Ligsa2014 =>
    [
        449000, 1.15e+06, 0.142, 60.9, 20.8, 3.59, 1.25, 45.6, 56.1, 1800, 5750, 0.00763, 0.234, 0.233, 13.4, 12.4,
        1680, 65.4, 6.94, 43, 893, 140, 200, 200, 200, 140, 396, 200, 938, 200,
    ];
}
