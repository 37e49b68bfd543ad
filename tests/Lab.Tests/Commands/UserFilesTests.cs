using System.Text;
using Gsa.Gen.Lab.Compiling;

namespace Gsa.Gen.Tests;

public sealed class UserFilesTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1252)]
    public void A_source_file_is_read_in_the_encoding_that_it_was_saved_in(int codePage)
    {
        const string Code = "class Größe; // 5 €";
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllText(_bench["A.cs"], Code, encoding);
        Assert.Equal(Code, new UserFiles([_bench["A.cs"]], []).Sources[0].ToString());
    }

    [Fact]
    public void Conditional_code_is_compiled_as_in_a_release_build()
    {
        string file = _bench.Write("A.cs", """
            [Gsa.Gen.Solver]
            partial class A
            {
            #if NET8_0_OR_GREATER && NET10_0_OR_GREATER && !DEBUG
                [Gsa.Gen.Maximize]
            #else
                [Gsa.Gen.Minimize]
            #endif
                static double F(double x) => x;
            }
            """);
        Assert.True(new UserProblem(new UserFiles([file], []), className: null).Maximizes);
    }
}
