using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Gsa.Gen.Tests;

/// <summary>Serves pages on the loopback interface, and records every path that is asked for.</summary>
internal sealed class PageServer : IDisposable
{
    private readonly HttpListener listener = new();

    public PageServer(Dictionary<string, string> pages)
    {
        // HttpListener cannot choose a free port itself.
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}/";
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        _ = Task.Run(() => Serve(pages));
    }

    public string Address { get; }

    public ConcurrentBag<string> Requests { get; } = [];

    public void Dispose() => listener.Close();

    private async Task Serve(Dictionary<string, string> pages)
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            Requests.Add(context.Request.RawUrl!);
            context.Response.ContentType = "text/html";
            context.Response.Close(Encoding.UTF8.GetBytes(pages.GetValueOrDefault(context.Request.RawUrl!, "")), willBlock: true);
        }
    }
}
