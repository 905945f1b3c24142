namespace GtDsl.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    [UnixFact]
    public void AReplacedFileKeepsItsModeEvenWhileItIsWritten()
    {
        if (OperatingSystem.IsWindows())
            return;

        // The usual umask would take bits from the second.
        foreach (string octal in new[] { "600", "666", "750" })
        {
            UnixFileMode mode = (UnixFileMode)Convert.ToInt32(octal, 8);
            string path = _folder.Write("file", "old");
            File.SetUnixFileMode(path, mode);
            AtomicFile.Write(path, overwrite: true, writer =>
            {
                Assert.Equal(mode, new FileInfo(Directory.GetFiles(_folder.Root, "*.tmp")[0]).UnixFileMode);
                writer.Write("new");
            });

            Assert.Equal(mode, File.GetUnixFileMode(path));
            Assert.Equal("new", File.ReadAllText(path));
        }
    }

    [UnixFact]
    public void LinksAreFollowedAsTheSystemFollowsThem()
    {
        Directory.CreateDirectory(_folder["far/deep"]);
        Directory.CreateSymbolicLink(_folder["near"], "far/deep");
        File.CreateSymbolicLink(_folder["near/link"], "../file");
        File.CreateSymbolicLink(_folder["first"], _folder["near/link"]);
        _folder.Write("file", "a bystander");

        // At first the links lead to no file.
        foreach (string text in new[] { "created", "replaced" })
        {
            AtomicFile.Write(_folder["first"], text);
            Assert.Equal(text, File.ReadAllText(_folder["far/file"]));
            Assert.Equal(text, File.ReadAllText(_folder["first"]));
        }

        Assert.Equal("../file", new FileInfo(_folder["near/link"]).LinkTarget);
        Assert.NotNull(new FileInfo(_folder["first"]).LinkTarget);
        Assert.Equal("a bystander", File.ReadAllText(_folder["file"]));
    }

    [UnixFact]
    public void LinksInACircleAreRefused()
    {
        File.CreateSymbolicLink(_folder["a"], "b");
        File.CreateSymbolicLink(_folder["b"], "a");
        Assert.Contains("circle", Assert.Throws<IOException>(() => AtomicFile.Write(_folder["a"], "text")).Message);
    }

    [Fact]
    public void AFileThatIsInUseForAMomentIsReplacedAfterwards()
    {
        const int SharingViolation = unchecked((int)0x80070020);
        Queue<Exception> refusals = new([new UnauthorizedAccessException(), new IOException("", SharingViolation)]);
        int moves = 0;
        AtomicFile.RetryWhileInUse(() => moves += refusals.TryDequeue(out Exception error) ? throw error : 1, _ => { });
        Assert.Equal(1, moves);
    }

    [Fact]
    public void AFileThatStaysInUseIsGivenUpSoonAndAnyOtherErrorAtOnce()
    {
        int waited = 0;
        Assert.Throws<IOException>(() =>
            AtomicFile.RetryWhileInUse(() => throw new IOException("The disk is full."), pause => waited += pause)
        );
        Assert.Equal(0, waited);

        Assert.Throws<UnauthorizedAccessException>(() =>
            AtomicFile.RetryWhileInUse(() => throw new UnauthorizedAccessException(), pause => waited += pause)
        );
        Assert.InRange(waited, 1_000, 3_000);
    }

    public void Dispose() => _folder.Dispose();
}
