using System.CommandLine;
using System.CommandLine.Help;
using System.Net;
using System.Net.Sockets;
using GtDsl.Web;

const int Failure = 1;

Option<bool> noBrowser = new("--no-browser") { Description = "Only print the page's address." };
Option<ushort> port = new("--port") { Description = "The port to listen on. A free one unless set.", HelpName = "N" };

// Not a RootCommand, which would take its name from the assembly.
Command command = new("gtdsl-web", "Plan, pool and decode group tests in a browser. Nothing leaves this computer.")
{
    noBrowser,
    port,
    new HelpOption(),
    new VersionOption(),
};
command.SetAction(ServeAsync);
return await command.Parse(args).InvokeAsync();

async Task<int> ServeAsync(ParseResult parsed, CancellationToken stop)
{
    PageServer server;
    try
    {
        server = await PageServer.StartAsync(parsed.GetValue(port));
    }
    catch (Exception error) when (error is IOException or SocketException)
    {
        Console.Error.WriteLine(
            $"error: Can't listen on {IPAddress.Loopback}:{parsed.GetValue(port)}. Choose another --port, or leave it out."
        );
        return Failure;
    }

    await using (server)
    {
        Console.WriteLine($"GtDsl is at {server.Address}");
        Console.WriteLine("Only this computer can open it. Keep this window open while you work; Ctrl+C stops it.");
        if (!parsed.GetValue(noBrowser) && !DefaultBrowser.TryOpen(server.Address))
            Console.WriteLine("No browser could be started. Copy the address into one.");

        await server.WaitUntilStoppedAsync(stop);
    }

    return 0;
}
