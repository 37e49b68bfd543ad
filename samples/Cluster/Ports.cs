using System.Net;
using System.Net.Sockets;

namespace ClusterSample;

/// <summary>Where a silo listens for other silos, and for callers.</summary>
internal readonly record struct Ports(int Silo, int Gateway)
{
    public static Ports Default => new(11111, 30000);

    public static Ports FindFree()
    {
        using TcpListener silo = new(IPAddress.Loopback, 0), gateway = new(IPAddress.Loopback, 0);
        silo.Start();
        gateway.Start();
        return new Ports(((IPEndPoint)silo.LocalEndpoint).Port, ((IPEndPoint)gateway.LocalEndpoint).Port);
    }

    public static bool TryParse(string text, out Ports ports)
    {
        ports = text.Split(',') is [var first, var second]
            && ushort.TryParse(first, out ushort silo) && ushort.TryParse(second, out ushort gateway)
            ? new Ports(silo, gateway)
            : default;
        return ports is { Silo: > 0, Gateway: > 0 };
    }

    public override string ToString() => $"{Silo},{Gateway}";
}
