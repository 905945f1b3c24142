// Built against each release, beside the shapes that its own tests declared at the edges of its strategies.
// A later library runs these kernels on its own tables, so it must print the same digest of each one's answers.
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using GtDsl;

Console.Error.WriteLine($"GtDsl {typeof(IDecoder).Assembly.GetName().Version}");
foreach (Type shape in typeof(Program).Assembly.GetTypes().Where(type => type.Namespace == "GtDsl.Tests.Shapes"))
{
    IDecoder[] decoders = [.. shape.GetProperties().Select(property => property.GetValue(null)).OfType<IDecoder>()];
    if (decoders.Length == 0)
        continue;

    bool[][] readouts = Readouts(decoders[0].Design);
    foreach (IDecoder decoder in decoders)
        Console.WriteLine($"{shape.Name} {decoder.Algorithm} {Digest(decoder, readouts)}");
}

// From no defectives to most tests positive, and then outcomes that no defective set need produce.
static bool[][] Readouts(PoolingDesign design)
{
    Random random = new(1);
    int half = design.Tests / Math.Max(1, design.TestsOf(design.Items / 2).Length);
    int[] counts = [0, 1, 2, half / 20, half / 3, half, 2 * half];
    double[] densities = [0.03, 0.5, 0.9, 1];
    return [.. counts.Select(WithDefectives), .. densities.Select(WithDensity)];

    bool[] WithDefectives(int count) =>
        design.Encode([.. Enumerable.Range(0, count).Select(_ => random.Next(design.Items))]);

    bool[] WithDensity(double density) =>
        [.. Enumerable.Range(0, design.Tests).Select(_ => random.NextDouble() < density)];
}

static string Digest(IDecoder decoder, bool[][] readouts)
{
    ReadoutBatch batch = new(decoder.Design);
    ResultBatch results = new(decoder.Design);
    batch.Load(readouts);
    decoder.Decode(batch, results);

    List<int> answers = [];
    for (int lane = 0; lane < readouts.Length; lane++)
        answers.AddRange([.. decoder.Decode(readouts[lane]), -1, .. results[lane], -1]);
    return Convert.ToHexString(SHA256.HashData(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(answers))));
}
