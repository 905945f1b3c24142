namespace GtDsl;

/// <summary>Where a path leads, through its symbolic links. The file need not exist.</summary>
internal static class RealPath
{
    /// <summary>As many as Linux follows.</summary>
    private const int MostLinks = 40;

    public static string Of(string path)
    {
        FileInfo file = new(path);
        if (OperatingSystem.IsWindows())
            return file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;

        // ResolveLinkTarget would take a link's ".." from the folder as it was named, which is wrong if that is a link too.
        Stack<string> names = new(NamesBackwards(file.FullName));
        string reached = "/";
        int links = 0;
        while (names.TryPop(out string? name))
        {
            string next = Path.GetFullPath(name, reached);
            if (new FileInfo(next).LinkTarget is not { } target)
            {
                reached = next;
                continue;
            }

            if (++links > MostLinks)
                throw new IOException($"The links of '{path}' lead round in a circle.");
            if (Path.IsPathRooted(target))
                reached = "/";
            foreach (string part in NamesBackwards(target))
                names.Push(part);
        }

        return reached;
    }

    private static IEnumerable<string> NamesBackwards(string path) =>
        Enumerable.Reverse(path.Split('/', StringSplitOptions.RemoveEmptyEntries));
}
