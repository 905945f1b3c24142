#if NET
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace GtDsl;

internal partial struct TrialRandom
{
    /// <summary>Eight streams, one in each lane. It lies in memory as eight of <see cref="TrialRandom"/> do.</summary>
    /// <remarks>Only the lanes that a mask calls drawing move on. Bounds have at most 32 bits.</remarks>
    internal struct Lanes(Vector512<ulong> states)
    {
        public const int Count = 8;

        private Vector512<ulong> _states = states;

        /// <summary>As <see cref="TrialRandom.Next"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<ulong> Next(Vector512<long> drawing) =>
            Mix(_states += Vector512.Create(Increment) & drawing.AsUInt64());

        /// <summary>As <see cref="TrialRandom.NextDouble"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<double> NextDouble(Vector512<long> drawing) =>
            (Vector512.ConvertToDouble((Next(drawing) >> 12).AsInt64()) + Vector512.Create(0.5)) * (1.0 / (1L << 52));

        /// <summary>As <see cref="TrialRandom.Below"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<long> Below(Vector512<long> bounds, Vector512<long> drawing)
        {
            Vector512<ulong> fractions = Next(drawing);
            return TakeDigit(ref fractions, bounds.AsUInt64());
        }

        /// <summary>As <see cref="TrialRandom.Pair"/>.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector512<long> Pair(
            Vector512<long> firstBounds,
            Vector512<long> secondBounds,
            Vector512<long> drawing,
            out Vector512<long> seconds
        )
        {
            Vector512<ulong> fractions = Next(drawing);
            Vector512<long> firsts = TakeDigit(ref fractions, firstBounds.AsUInt64());
            seconds = TakeDigit(ref fractions, secondBounds.AsUInt64());
            return firsts;
        }
    }
}
#endif
