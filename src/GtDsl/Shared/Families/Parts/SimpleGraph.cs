namespace GtDsl;

/// <summary>
/// A graph with no loops and no repeated edges, whose degrees differ by at most one. Near-regular matrices rest on every
/// draw, so it is frozen: docs/designs.md is its specification.
/// </summary>
internal sealed class SimpleGraph
{
    private const int NoNeighbour = -1;

    /// <summary>The vertex at each end. Edge e has ends 2e and 2e + 1, so the other end of i is i ^ 1.</summary>
    private readonly int[] _ends;

    /// <summary>A row of <see cref="_largestDegree"/> places for each vertex.</summary>
    private readonly int[] _neighbours;

    /// <summary>For each end, the place in its vertex's row that holds the vertex at the other end.</summary>
    private readonly int[] _placeOf;

    private readonly int _largestDegree;

    private SimpleGraph(int vertices, int[] ends)
    {
        _ends = ends;
        _largestDegree = Divide.Up(ends.Length, vertices);
        _neighbours = new int[vertices * _largestDegree];
        _neighbours.AsSpan().Fill(NoNeighbour);
        _placeOf = new int[ends.Length];
        int[] degrees = new int[vertices];
        for (int end = 0; end < ends.Length; end++)
        {
            _placeOf[end] = (ends[end] * _largestDegree) + degrees[ends[end]]++;
            _neighbours[_placeOf[end]] = ends[end ^ 1];
        }
    }

    /// <summary>
    /// Puts the vertices on a circle. Each whole layer joins every vertex to the one at some distance. The edges that are
    /// left over join neighbours, even places first; or opposite vertices, where no other distance is free.
    /// </summary>
    public static SimpleGraph Circulant(int[] circle, int edges)
    {
        int vertices = circle.Length;
        int layers = edges / vertices;
        bool isNearlyComplete = 2 * (layers + 1) >= vertices;
        int evenPlaces = Divide.Up(vertices, 2);
        int[] ends = new int[2 * edges];
        for (int edge = 0; edge < edges; edge++)
        {
            int place = edge % vertices;
            int distance = (edge / vertices) + (isNearlyComplete ? 1 : 2);
            if (edge / vertices == layers && !isNearlyComplete)
            {
                place = place < evenPlaces ? 2 * place : (2 * (place - evenPlaces)) + 1;
                distance = 1;
            }

            ends[2 * edge] = circle[place];
            ends[(2 * edge) + 1] = circle[(place + distance) % vertices];
        }

        return new(vertices, ends);
    }

    public (int First, int Second) Edge(int edge) => (_ends[2 * edge], _ends[(2 * edge) + 1]);

    /// <summary>One sweep: each end swaps vertices with a random one, unless that would make a loop or repeat an edge.</summary>
    public void Switch(ref SeededRandom random)
    {
        for (int end = 0; end < _ends.Length; end++)
        {
            int other = random.Below(_ends.Length);
            if (CanJoin(_ends[other], _ends[end ^ 1]) && CanJoin(_ends[end], _ends[other ^ 1]))
            {
                (_ends[end], _ends[other]) = (_ends[other], _ends[end]);
                (_placeOf[end], _placeOf[other]) = (_placeOf[other], _placeOf[end]);
                Record(end);
                Record(other);
            }
        }
    }

    private bool CanJoin(int vertex, int other) =>
        vertex != other && _neighbours.AsSpan(vertex * _largestDegree, _largestDegree).IndexOf(other) < 0;

    /// <summary>Makes an edge's two vertices each other's neighbours.</summary>
    private void Record(int end)
    {
        _neighbours[_placeOf[end]] = _ends[end ^ 1];
        _neighbours[_placeOf[end ^ 1]] = _ends[end];
    }
}
