using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GtDsl;

/// <summary>
/// <see cref="DiscreteSampler"/>'s ratio of uniforms for eight hypergeometric laws. It proposes the very same values. It judges
/// them by series, since a vector has no table or logarithm, and so leaves the close calls in doubt.
/// </summary>
internal readonly struct HatLanes
{
    /// <summary>
    /// The most by which the series can misjudge a logarithm of chances. Stirling's is short by up to 0.00042 for each of four
    /// factorials, and the logarithm's errors come to 0.0001 in a population of 65,536.
    /// </summary>
    public const double Doubt = 0.002;

    private readonly Vector512<double> _marked;
    private readonly Vector512<double> _drawn;
    private readonly Vector512<double> _neither;
    private readonly Vector512<double> _centre;
    private readonly Vector512<double> _width;
    private readonly Vector512<double> _rarityOfMode;

    [MethodImpl(Jit.OptimizeApart)]
    public HatLanes(long population, Vector512<long> marked, Vector512<long> drawn)
    {
        _marked = Vector512.ConvertToDouble(marked);
        _drawn = Vector512.ConvertToDouble(drawn);
        _neither = All(population) - _marked - _drawn;

        Vector512<double> share = _marked / All(population);
        Vector512<double> mean = _drawn * share;
        Vector512<double> variance = mean * (All(1) - share) * (All(population) - _drawn) / All(population - 1);
        _centre = mean + All(0.5);
        _width = (All(DiscreteSampler.HatScale) * Vector512.Sqrt(variance + All(0.5))) + All(DiscreteSampler.HatMargin);
        _rarityOfMode = Rarity(Vector512.Floor((_drawn + All(1)) * (_marked + All(1)) / All(population + 2)));
    }

    /// <summary>Proposes a value in each waiting lane. A lane stops waiting when its value is accepted, or in doubt.</summary>
    [MethodImpl(Jit.OptimizeApart)]
    public void Propose(
        ref TrialRandom.Lanes random,
        ref Vector512<long> waiting,
        ref Vector512<long> values,
        ref Vector512<long> inDoubt
    )
    {
        Vector512<double> u = random.NextDouble(waiting);
        Vector512<double> value = Vector512.Floor(_centre + (_width * (random.NextDouble(waiting) - All(0.5)) / u));
        Vector512<double> nearest = Avx512F.Min(Avx512F.Max(value, default), _drawn);
        Vector512<double> margin = _rarityOfMode - Rarity(nearest) - (All(2) * Log(u));

        Vector512<long> stops =
            waiting & (Vector512.Equals(value, nearest) & Vector512.GreaterThan(margin, All(-Doubt))).AsInt64();
        inDoubt |= stops & Vector512.LessThan(margin, All(Doubt)).AsInt64();
        values = Vector512.ConditionalSelect(stops, Vector512.ConvertToInt64(nearest), values);
        waiting ^= stops;
    }

    /// <summary>−ln P(value), but for a term that is the same for every value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector512<double> Rarity(Vector512<double> value) =>
        Stirling(value) + Stirling(_marked - value) + Stirling(_drawn - value) + Stirling(_neither + value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> All(double value) => Vector512.Create(value);

    /// <summary>ln x!, but for terms that are linear in x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Stirling(Vector512<double> x)
    {
        Vector512<double> next = x + All(1);
        return MultiplyAdd(x + All(0.5), Log(next), next / MultiplyAdd(All(12) * next, next, All(0.4)));
    }

    /// <summary>Within 10^-9. It takes out a power of 2 to leave m near 1, and ln m is 2 artanh((m − 1)/(m + 1)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> Log(Vector512<double> x)
    {
        const int FractionBits = 52;
        const double RootOfAHalf = 0.7071067811865476;
        Vector512<long> power = (x.AsInt64() - All(RootOfAHalf).AsInt64()) >> FractionBits;
        Vector512<double> m = (x.AsInt64() - (power << FractionBits)).AsDouble();
        Vector512<double> ratio = (m - All(1)) / (m + All(1));
        Vector512<double> square = ratio * ratio;
        Vector512<double> series = MultiplyAdd(square, All(2.0 / 9), All(2.0 / 7));
        series = MultiplyAdd(square, series, All(2.0 / 5));
        series = MultiplyAdd(square, series, All(2.0 / 3));
        series = MultiplyAdd(square, series, All(2));
        return MultiplyAdd(ratio, series, Vector512.ConvertToDouble(power) * All(Numerics.Ln2));
    }

    /// <summary>It rounds once, so it is only for judging: a proposal must round as the scalar one does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> MultiplyAdd(Vector512<double> a, Vector512<double> b, Vector512<double> c) =>
        Avx512F.FusedMultiplyAdd(a, b, c);
}
