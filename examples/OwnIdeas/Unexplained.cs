using GtDsl;

namespace OwnIdeas;

/// <summary>DD's items, and each other possible defective that has at least two positive tests which DD's items don't explain.</summary>
internal sealed class Unexplained : ICustomDecoder
{
    public void Decode(Observation seen, ICollection<int> found)
    {
        HashSet<int> explained = [];
        foreach (int item in seen.Definite)
        {
            found.Add(item);
            explained.UnionWith(seen.Design.TestsOf(item).ToArray());
        }

        foreach (int item in seen.Possible)
        {
            if (seen.Design.TestsOf(item).ToArray().Count(test => !explained.Contains(test)) >= 2)
                found.Add(item);
        }
    }
}
