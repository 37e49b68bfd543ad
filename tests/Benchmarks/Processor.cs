using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace Gsa.Gen.Benchmarks;

internal static class Processor
{
    /// <summary>With the family and the model, since a virtual machine may give only the brand.</summary>
    public static string Name
    {
        get
        {
            if (!X86Base.IsSupported)
            {
                return $"{RuntimeInformation.ProcessArchitecture}";
            }

            int[] brand = [.. Enumerable.Range(int.MinValue + 2, 3).Select(leaf => X86Base.CpuId(leaf, 0))
                .SelectMany(part => new[] { part.Eax, part.Ebx, part.Ecx, part.Edx })];
            int version = X86Base.CpuId(1, 0).Eax;
            int family = ((version >> 8) & 0xF) + ((version >> 20) & 0xFF);
            int model = ((version >> 4) & 0xF) | ((version >> 12) & 0xF0);
            string text = Encoding.ASCII.GetString(MemoryMarshal.AsBytes(brand.AsSpan())).Trim('\0', ' ');
            return $"{text} (family {family}, model {model})";
        }
    }
}
