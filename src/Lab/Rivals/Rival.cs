namespace Gsa.Gen.Rivals;

/// <summary>The catalogue of the algorithms that the five papers compare with.</summary>
public static class Rival
{
    private const string AuthorsCode = "author's code";
    private const string Secondary = "secondary source";
    private const string Standard = "standard form";
    private const string Reconstructed = "reconstructed";

    /// <summary>Every rival. <c>Psogsa</c> and <c>Ggsa</c> are in <c>Gsa.Gen</c>, and the rest in this namespace.</summary>
    public static IReadOnlyList<RivalInfo> All { get; } =
    [
        new("PSOGSA", "Psogsa", Secondary, "Mirjalili and Hashim 2010"),
        new("GGSA", "Ggsa", Secondary, "Mirjalili and Lewis 2014"),
        new("MGSA (reconstructed)", "Mgsa", Reconstructed, "Gu and Pan 2013"),
        new("MGSA-alpha (reconstructed)", "MgsaAlpha", Reconstructed, "Li, Chang, Huang, Liu and Zhang 2016"),
        new("FuzzyGSA (reconstructed)", "FuzzyGsa", Reconstructed, "Saeidi-Khabisi and Rashedi 2012"),
        new("FS-alpha increase (reconstructed)", "FsAlphaIncrease", Reconstructed, "Sombra, Valdez, Melin and Castillo 2013"),
        new("FS-alpha decrement (reconstructed)", "FsAlphaDecrement", Reconstructed, "Sombra, Valdez, Melin and Castillo 2013"),
        new("AR-GSA (reconstructed)", "ArGsa", Reconstructed, "Zandevakili, Rashedi and Mahani 2017"),
        new("DE-GSA (reconstructed)", "DeGsa", Reconstructed, "Li, Yin and Ma 2011"),
        new("GA-GSA (reconstructed)", "GaGsa", Reconstructed, "Sun and Zhang 2013"),
        new("PSO", "Pso", Secondary, "Shi and Eberhart 1999"),
        new("LPSO", "Lpso", Secondary, "Eberhart and Kennedy 1995"),
        new("DEPSO", "Depso", AuthorsCode, "Zhang and Xie 2003"),
        new("GAPSO", "Gapso", Secondary, "Kao and Zahara 2008"),
        new("DE", "De", Secondary, "Storn and Price 1997"),
        new("BBO", "Bbo", Secondary, "Simon 2008"),
        new("DBBO (reconstructed)", "Dbbo", Reconstructed, "Bansal and Farswan 2017"),
        new("CMA-ES", "CmaEs", Standard, "Hansen 2016"),
    ];
}
