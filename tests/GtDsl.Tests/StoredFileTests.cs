namespace GtDsl.Tests;

/// <summary>The files in Stored/ were written in each format version. They are never regenerated: a new version adds its own.</summary>
public class StoredFileTests
{
    [Fact]
    public void ADesignFileOfVersion1Opens()
    {
        PoolingDesign design = PoolingDesign.Load(Stored("design-1.csv"));
        Assert.Equal(PoolingDesign.DoublyRegular(6, 2, 3, seed: 1).Fingerprint, design.Fingerprint);
        Assert.Equal(["Zoë", "007", "=1+1", "a, b", "e", "f"], Enumerable.Range(0, 6).Select(design.ItemName));
    }

    [Fact]
    public void AResultOfVersion1OpensAndRunsAgainToTheSameCounts()
    {
        ExperimentResult stored = ExperimentResult.Load(Stored("result-1.json"));
        Assert.Equal(24, stored.Rows.Count);
        Assert.Equal(stored.ToJson(), stored.Experiment.Run().ToJson());
    }

    [Fact]
    public void ACheckpointOfVersion1Resumes()
    {
        using TempFolder folder = new();
        File.Copy(Stored("checkpoint-1.json"), folder["run.json"]);
        ExperimentResult whole = ExperimentResult.Load(Stored("result-1.json"));
        Assert.False(ExperimentResult.Load(folder["run.json"]).IsComplete);
        Assert.Equal(whole.ToJson(), whole.Experiment.Run(new() { Checkpoint = folder["run.json"] }).ToJson());
    }

    private static string Stored(string name) => Path.Combine(AppContext.BaseDirectory, "Stored", name);
}
