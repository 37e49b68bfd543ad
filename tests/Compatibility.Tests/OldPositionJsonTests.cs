using System.Text.Json;

namespace Gsa.Gen.Tests;

public class OldPositionJsonTests
{
    [Fact]
    public void A_result_of_a_library_built_with_0_1_0_keeps_its_names_and_reads_back_equal()
    {
        dynamic solver = Release.All["0.1.0"].Library(Build.AsReleased).Assembly.CreateInstance("Library.Bracket")!;
        object empty = solver.Best;
        object result = solver.Solve(new SolveOptions { MaxEvaluations = 1, InitialGuess = [0.5, 2, 3, 1, 1] });

        Assert.Contains(
            """{"Gap":0.5,"Thickness":2,"Ribs":3,"Coated":true,"Alloy":20,"$coordinates":[0.5,2,3,1,1]}""",
            JsonSerializer.Serialize(result));
        Assert.EndsWith("missing constraint 0 by 7", result.ToString());
        Assert.All([empty, result], one =>
            Assert.Equal(one, JsonSerializer.Deserialize(JsonSerializer.Serialize(one), one.GetType())));
    }
}
