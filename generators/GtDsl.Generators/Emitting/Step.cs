namespace GtDsl.Generators;

/// <summary>One step of an unrolled loop: a constant, or the loop's counter plus a constant.</summary>
internal readonly record struct Step(int Offset, bool InLoop = false)
{
    /// <summary>
    /// Up to this many steps are written out in full, and longer runs loop over groups. So no method grows with r or s,
    /// and all stay far below the sizes at which the JIT stops inlining or optimising.
    /// </summary>
    public const int MostUnrolled = 48;

    public const int Group = 16;

    /// <summary>Writes the steps from <paramref name="first"/> up to, but not including, <paramref name="end"/>.</summary>
    public static void Unroll(CodeWriter code, int first, int end, Action<Step> write)
    {
        int looped = end - first <= MostUnrolled ? first : end - ((end - first) % Group);
        if (looped > first)
        {
            code.Block($"for (nuint step = {first}; step < {looped}; step += {Group})", () =>
            {
                for (int offset = 0; offset < Group; offset++)
                    write(new(offset, InLoop: true));
            });
        }

        for (int offset = looped; offset < end; offset++)
            write(new(offset));
    }

    /// <summary>The step times a factor, followed by a plus sign; nothing where that is zero.</summary>
    public string TimesPlus(int factor) =>
        (InLoop && factor > 0 ? $"step * {Format.Plain(factor)} + " : "")
        + (Offset > 0 && factor > 0 ? $"{Format.Plain((long)Offset * factor)} + " : "");

    public override string ToString() =>
        !InLoop ? Format.Plain(Offset)
        : Offset == 0 ? "step"
        : $"step + {Format.Plain(Offset)}";
}
