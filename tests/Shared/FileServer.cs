using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Gsa.Gen.Tests;

/// <summary>Serves files on the loopback interface, and records every path that is asked for.</summary>
internal sealed class FileServer : IDisposable
{
    private readonly HttpListener listener = new();
    private readonly ConcurrentDictionary<string, byte[]> files = [];

    public FileServer()
    {
        // HttpListener cannot choose a free port itself.
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = $"http://{probe.LocalEndpoint}/";
        }

        listener.Prefixes.Add(Address);
        listener.Start();
        _ = Task.Run(Serve);
    }

    public string Address { get; }

    public ConcurrentBag<string> Requests { get; } = [];

    public void Add(string path, string text) => Add(path, Encoding.UTF8.GetBytes(text));

    public void Add(string path, byte[] content) => files[path] = content;

    public void Dispose() => listener.Close();

    private async Task Serve()
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            Requests.Add(context.Request.RawUrl!);
            context.Response.StatusCode = files.TryGetValue(context.Request.RawUrl!, out byte[]? content) ? 200 : 404;
            context.Response.ContentType = "text/html";
            context.Response.Close(content ?? [], willBlock: true);
        }
    }
}
