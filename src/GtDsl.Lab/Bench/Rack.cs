namespace GtDsl.Lab;

/// <summary>The plates that hold all the samples, or all the pools.</summary>
internal sealed class Rack
{
    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<string> _plates = [];
    private readonly string _howFilled;

    public Rack(Place[] places, string howFilled)
    {
        Places = places;
        _howFilled = howFilled;
        foreach (Place place in places)
        {
            if (_numbers.TryAdd(place.Plate, _plates.Count + 1))
                _plates.Add(place.Plate);
        }
    }

    /// <summary>One for each sample, or each pool.</summary>
    public Place[] Places { get; }

    /// <summary>The plates' names, in the order of their first use.</summary>
    public IReadOnlyList<string> Plates => _plates;

    public PlateSize Size => Places[0].Size;

    /// <summary>A plate's place in <see cref="Plates"/>, counted from 1.</summary>
    public int Number(string plate) => _numbers[plate];

    public override string ToString() => $"{Format.Count(Plates.Count, "plate")} of {Size.Wells} wells, {_howFilled}";
}
