namespace GtDsl;

/// <summary>Working arrays that are kept between calls, so that steady state allocates nothing.</summary>
internal static class Buffers
{
    /// <summary>Replaces an array that is too short with a zeroed one that has room to spare. Its contents are not kept.</summary>
    public static T[] Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
            array = new T[Math.Max(length, (int)Math.Min(Limits.MatrixEntries, 2L * array.Length))];
        return array;
    }
}
