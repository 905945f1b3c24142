namespace GtDsl;

/// <summary>Division of positive integers, rounded up.</summary>
internal static class Divide
{
    public static long Up(long value, long divisor) => (value / divisor) + (value % divisor > 0 ? 1 : 0);

    public static int Up(int value, int divisor) => (int)Up((long)value, divisor);
}
