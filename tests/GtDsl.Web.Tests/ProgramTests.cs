using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace GtDsl.Web.Tests;

public class ProgramTests
{
    [Fact]
    public void ItListensOnLoopbackOnlyWhateverTheEnvironmentSays()
    {
        int otherPort = FreePort();
        using RunningProgram program = new(
            environment: new()
            {
                ["ASPNETCORE_URLS"] = $"http://127.0.0.1:{otherPort}",
                ["ASPNETCORE_PREFERHOSTINGURLS"] = "true",
            }
        );

        IEnumerable<IPEndPoint> listeners = IPGlobalProperties
            .GetIPGlobalProperties()
            .GetActiveTcpListeners()
            .Where(listener => listener.Port == program.Address.Port);

        Assert.NotEqual(otherPort, program.Address.Port);
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
    }

    [Fact]
    public async Task NoSampleReachesTheDiskOrTheConsole()
    {
        using RunningProgram program = new(environment: new() { ["Logging__LogLevel__Default"] = "Trace" });
        using PageClient client = new(program.Address);

        // The framework would spill an upload of more than 64 KB onto the disk.
        string pairs =
            "pool,sample\n"
            + string.Concat(Enumerable.Range(0, 5_000).Select(sample => $"P{sample % 2},Patient-{sample}\n"));
        object design = PageClient.TextUpload("Patient-design.csv", pairs);
        await client.Result("worklist", new { design });
        await client.Result(
            "decode",
            new { design, Results = PageClient.TextUpload("run.csv", "P0,positive\nP1,negative\n") }
        );
        JsonNode refusal = await client.Refusal(
            "decode",
            new { design, Results = PageClient.TextUpload("run.csv", "Patient-1,positive\nP1,negative\n") }
        );
        await client.Refusal("decode", new { design });

        Assert.Contains("Patient-1", (string)refusal["message"]);
        Assert.Empty(program.WrittenFiles);
        Assert.Collection(
            program.Stop(),
            line => Assert.Equal($"GtDsl is at {program.Address}", line),
            line => Assert.StartsWith("Only this computer can open it.", line)
        );
    }

    [Fact]
    public void APortInUseIsReported()
    {
        using TcpListener taken = new(IPAddress.Loopback, 0);
        taken.Start();
        using RunningProgram program = new(["--no-browser", "--port", $"{((IPEndPoint)taken.LocalEndpoint).Port}"]);

        Assert.Equal(1, program.WaitForExitCode());
        Assert.Contains("Choose another --port", Assert.Single(program.Stop()));
    }

    private static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
