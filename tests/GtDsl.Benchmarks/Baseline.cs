namespace GtDsl.Benchmarks;

/// <summary>The paper's Algorithm 1 as a good C# programmer first writes it. It is also the tests' oracle.</summary>
public sealed class Baseline(PoolingDesign design)
{
    private readonly int[][] _pools =
    [
        .. Enumerable.Range(0, design.Tests).Select(test => design.ItemsIn(test).ToArray()),
    ];

    /// <summary>COMP's answer after <see cref="Decode"/>.</summary>
    public bool[] Possible { get; } = new bool[design.Items];

    /// <summary>DD's answer after <see cref="Decode"/>.</summary>
    public bool[] Definite { get; } = new bool[design.Items];

    /// <summary>Returns how many items DD found.</summary>
    public int Decode(bool[] outcomes)
    {
        bool[] possible = Possible,
            definite = Definite;
        Array.Fill(possible, true);
        Array.Clear(definite);
        for (int test = 0; test < _pools.Length; test++)
        {
            if (outcomes[test])
                continue;
            foreach (int item in _pools[test])
                possible[item] = false;
        }

        int found = 0;
        for (int test = 0; test < _pools.Length; test++)
        {
            if (!outcomes[test])
                continue;
            int count = 0,
                last = -1;
            foreach (int item in _pools[test])
            {
                if (possible[item])
                    (count, last) = (count + 1, item);
            }

            if (count == 1 && !definite[last])
                (definite[last], found) = (true, found + 1);
        }

        return found;
    }
}
