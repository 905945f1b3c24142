namespace GtDsl;

/// <summary>A decoder of up to 64 readouts at once, in code that the compiler can load. It gives the real decoder's answers.</summary>
internal interface ILaneDecoder
{
    /// <summary>The steps that the last call took one lane at a time.</summary>
    long LaneWork { get; }

    /// <summary>By item: the lanes in which the decoder names it. The array is reused.</summary>
    /// <param name="positive">By test: the lanes in which it reads positive.</param>
    /// <param name="lanes">The lanes that count, from the lowest. Others may be decoded too.</param>
    ulong[] Decode(ulong[] positive, int lanes);
}
