using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http;

namespace GtDsl.Web;

/// <summary>
/// The work that the page can ask for. The reply is a line of JSON for each report of progress, and then one with the result
/// or the refusal. The page cancels by hanging up.
/// </summary>
internal static class Jobs
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(200);

    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
        };

    public static Task RunAsync(string path, HttpContext context)
    {
        CancellationToken hungUp = context.RequestAborted;
        LatestProgress progress = new();
        async Task Run<TRequest>(Func<TRequest, object> work)
        {
            TRequest request = await ReadAsync<TRequest>(context.Request, hungUp);
            await ReplyAsync(Task.Run(() => Attempt(() => work(request)), hungUp), progress, context.Response, hungUp);
        }

        return path switch
        {
            "api/plan" => Run<PlanForm>(form => PlanStep.Compare(form, hungUp)),
            "api/pool" => Run<PoolRequest>(request => new PoolStep(request).Describe()),
            "api/worklist" => Run<PoolRequest>(request => new PoolStep(request).Worklist()),
            "api/plate-map" => Run<PoolRequest>(request => new PoolStep(request).PlateMap()),
            "api/pool-names" => Run<PoolRequest>(request => new PoolStep(request).PoolNames()),
            "api/decode" => Run<DecodeRequest>(request => DecodeStep.Decode(request, progress, hungUp)),
            "api/pools" => Run<Upload>(upload => DesignView.Of(DesignFiles.Read(upload).Design)),
            "api/retest-worklist" => Run<DecodeRequest>(request => DecodeStep.RetestWorklist(request, hungUp)),
            "api/protocol" => Run<Upload>(ProtocolStep.Open),
            "api/save-protocol" => Run<ProtocolRequest>(ProtocolStep.Save),
            "api/example" => Run<object>(_ => ExampleRun.Create()),
            _ => throw new BadHttpRequestException("There is no such job.", StatusCodes.Status404NotFound),
        };
    }

    /// <summary>Files come inside the JSON, not as a form, since the framework spills a large form onto the disk.</summary>
    private static async Task<TRequest> ReadAsync<TRequest>(HttpRequest request, CancellationToken hungUp)
    {
        const string NotUnderstood = "The request was not understood.";
        if (!request.HasJsonContentType())
            throw new BadHttpRequestException(NotUnderstood, StatusCodes.Status415UnsupportedMediaType);

        try
        {
            return await JsonSerializer.DeserializeAsync<TRequest>(request.Body, Json, hungUp)
                ?? throw new BadHttpRequestException(NotUnderstood);
        }
        catch (JsonException)
        {
            throw new BadHttpRequestException(NotUnderstood);
        }
    }

    /// <summary>Even an unforeseen error goes to the page and not to a log, since its message may name a sample.</summary>
    private static object Attempt(Func<object> work)
    {
        try
        {
            return new { Result = work() };
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return new { Refusal = Refusals.Of(error) };
        }
    }

    private static async Task ReplyAsync(
        Task<object> outcome,
        LatestProgress progress,
        HttpResponse response,
        CancellationToken hungUp
    )
    {
        async Task WriteLine(object line)
        {
            await JsonSerializer.SerializeAsync(response.Body, line, Json, hungUp);
            await response.WriteAsync("\n", hungUp);
        }

        response.ContentType = "application/x-ndjson";
        while (await Task.WhenAny(outcome, Task.Delay(BetweenReports, hungUp)) != outcome)
            await WriteLine(new { Progress = progress.Share });
        await WriteLine(await outcome);
    }

    private sealed class LatestProgress : IProgress<double>
    {
        private double _share;

        public double Share => Volatile.Read(ref _share);

        public void Report(double value) => Volatile.Write(ref _share, value);
    }
}
