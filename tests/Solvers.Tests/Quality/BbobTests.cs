using Gsa.Gen.Quality;

namespace Gsa.Gen.Tests;

public class BbobTests
{
    public static TheoryData<int> Functions => [.. Enumerable.Range(1, BbobFunction.Count)];

    /// <summary>From the test data of IOHexperimenter, which has COCO's instances. It gives ten digits.</summary>
    [Theory]
    [InlineData(1, 2, 465.6476961, 0.2692877759, -4.080351092, 1.539189623, -0.8400064315, 2.011905944)]
    [InlineData(2, 1, 13919951.92, 2.098195929, 4.378972994, -2.600891952, -3.191040912, -1.824604635)]
    [InlineData(3, 2, 1575.484944, -3.983626221, -2.805893546, 1.347174396, 1.960073047, 2.947698127)]
    [InlineData(4, 3, 3185.062167, -3.496884666, -2.14057614, 3.336821347, 1.956373997, 0.7777599598)]
    [InlineData(5, 4, 985.8069304, -0.402372305, -2.671330188, 2.953526116, -0.08656915048, -4.967712192)]
    [InlineData(6, 5, 505482.0501, 1.969957481, -0.9246225683, -0.1315048594, -0.2021714464, 2.104500624)]
    [InlineData(7, 1, 1193.727391, -4.951843913, 4.359359406, -2.246469468, 3.587659266, -2.210714327)]
    [InlineData(8, 2, 9049.876649, -1.104995355, -1.656932475, 1.935886772, -3.55102545, -2.084746322)]
    [InlineData(9, 3, 202019.966, -3.729123915, 4.614361371, 3.571557928, -2.825901703, -4.929920584)]
    [InlineData(10, 4, 54193029.28, 3.297222098, -3.5882066, 3.011678163, -2.725115003, -1.00785435)]
    [InlineData(11, 5, 2703690.762, 1.207141958, -1.565107296, -4.758332008, -3.2860649, 1.107231419)]
    [InlineData(12, 1, 23893797.67, 0.4951500592, 1.98704542, -3.727628379, -0.2501580609, -4.406529953)]
    [InlineData(13, 2, 1223.930784, -3.345935926, 4.854891677, -3.835579291, -4.581150142, 4.609558685)]
    [InlineData(14, 3, 89.34455834, 1.481543205, 0.2966459539, -4.271452403, -0.3005420628, -1.210448708)]
    [InlineData(15, 4, 207.9125753, 4.731015907, 4.184356937, -3.512963116, -2.371097467, -1.035121407)]
    [InlineData(16, 5, 31.84106424, -1.447474336, 2.29884277, -3.349569299, 3.78878463, -1.896723042)]
    [InlineData(17, 1, 3.558257641, 2.569503913, -4.347726931, -2.246521929, 2.705940505, -1.257926536)]
    [InlineData(18, 2, 130.144819, -2.590362224, 3.782107857, -4.113240339, -1.230383965, 0.9366953028)]
    [InlineData(19, 3, 232.8226098, -0.9958688989, 2.431415747, 4.804454031, -1.541095784, -1.196844814)]
    [InlineData(20, 4, 81539.96318, 2.145941699, -3.157872873, -4.369383771, 3.766966201, 1.400936691)]
    [InlineData(21, 5, 597.392532, -2.859783935, -4.388600508, 0.7912553594, -1.37117388, 4.680594876)]
    [InlineData(22, 1, -923.6473735, 0.9617516193, 4.159466181, -1.851887692, -4.676442179, 3.036301801)]
    [InlineData(23, 2, 14.55067025, 4.328746125, 3.236119337, -0.5423104603, -4.611905548, -2.296538673)]
    [InlineData(24, 3, 108.1630189, -0.6717644099, -0.3444379966, 1.030591957, 1.159026095, -0.2484249255)]
    public void The_instances_are_the_official_ones(int function, int instance, double expected, params double[] x) =>
        Assert.Equal(1, new BbobFunction(function, x.Length, instance).Evaluate(x, []) / expected, 1e-6);

    /// <summary>From COCO's regression data. Some points lie outside the box, where the penalties count.</summary>
    [Theory]
    [InlineData(18, 3, 383.11822241109655, -2.3236829137046375, -0.29582281565743079)]
    [InlineData(17, 4, 64.360558825508548, 0.32598204350746929, -0.12240041586110581)]
    [InlineData(23, 3, -104.73656135785458, 0.094812294860924226, 0.33238069179051011)]
    [InlineData(21, 2, 12.918395773565544, -0.0060400531773042799, 0.18134741311175115, 0.063260617424276924)]
    [InlineData(21, 1, 142.31188369733121, 3.6472217223054555, -3.9785310018064211, -3.7791315682464774, -9.2294643938015017,
        1.7179725043474665)]
    public void Other_dimensions_agree_too(int function, int instance, double expected, params double[] x) =>
        Assert.Equal(1, new BbobFunction(function, x.Length, instance).Evaluate(x, []) / expected, 1e-10);

    [Theory, MemberData(nameof(Functions))]
    public void The_optimum_is_in_the_box_and_nothing_near_or_far_is_lower(int function)
    {
        var random = new Random(function);
        foreach (int dimension in new[] { 2, 5, 10, 20 })
        {
            var problem = new BbobFunction(function, dimension, instance: dimension);
            double[] optimum = problem.OptimumPosition.ToArray();
            Assert.All(optimum, x => Assert.InRange(x, -5, 5));
            Assert.Equal(problem.Optimum, problem.Evaluate(optimum, []), 1e-11);
            for (int sample = 0; sample < 500; sample++)
            {
                double reach = Math.Pow(10, 1 - (sample % 10));
                double[] x = [.. optimum.Select(centre => centre + (reach * ((2 * random.NextDouble()) - 1)))];
                Assert.InRange(problem.Evaluate(x, []) - problem.Optimum, -1e-11, double.MaxValue);
            }
        }
    }

    // At a distance of 1 the oscillation changes nothing.
    [Theory]
    [InlineData(1, 3, -4, 25)]
    [InlineData(2, 1, -1, 1 + 1e6)]
    [InlineData(3, 1, 0, 1)]
    [InlineData(4, 1, 0, 100)]
    [InlineData(4, -1, 0, 1)]
    [InlineData(8, 1, 0, 901)]
    public void A_step_from_the_optimum_costs_what_is_worked_by_hand(int function, double first, double second, double expected)
    {
        var problem = new BbobFunction(function, 2, instance: 1);
        double[] x = [problem.OptimumPosition[0] + first, problem.OptimumPosition[1] + second];
        Assert.Equal(expected, problem.Evaluate(x, []) - problem.Optimum, 1e-7);
    }

    [Theory, MemberData(nameof(Functions))]
    public void Instances_differ_and_repeat(int function)
    {
        Assert.Equal(ErrorIn(1001), ErrorIn(1001));
        Assert.NotEqual(ErrorIn(1001), ErrorIn(1002), 1e-6);

        double ErrorIn(int instance)
        {
            var problem = new BbobFunction(function, 20, instance);
            return problem.Evaluate([.. Enumerable.Range(0, 20).Select(d => Math.Sin(d))], []) - problem.Optimum;
        }
    }

    [Theory, MemberData(nameof(Functions))]
    public void Evaluating_allocates_nothing(int function)
    {
        var problem = new BbobFunction(function, 10, instance: 1);
        Assert.Equal(0, Allocation.AfterFirstCall(() => problem.Evaluate(problem.Upper, [])));
    }
}
