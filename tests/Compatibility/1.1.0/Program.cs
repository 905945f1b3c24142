// A program written against release 1.1.0. It must keep building, and printing the same, so never adapt it to a later one.
// It uses what that release added. Plans, predictions and words for people may improve, so it prints only what they promise.
using GtDsl;

Console.Error.WriteLine($"GtDsl {typeof(IDecoder).Assembly.GetName().Version}");
if (args is ["store"])
{
    Experiments.Store();
    Pooling.Store();
    return;
}

Decoding.Run();
Planning.Run();
Experiments.Run();
Pooling.Run();
Reading.Run();
Reporting.Run();
