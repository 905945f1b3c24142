using System.Collections;
using System.Runtime.InteropServices;

namespace GtDsl;

/// <summary>The items that a custom decoder has found, each once. It refuses an item that the design lacks.</summary>
internal sealed class ItemSet(int items) : ICollection<int>, IReadOnlyCollection<int>
{
    private readonly bool[] _isHeld = new bool[items];
    private readonly List<int> _held = [];

    public int Count => _held.Count;

    public bool IsReadOnly => false;

    /// <summary>In the order in which they were added, unless the caller sorts them.</summary>
    public Span<int> Items => CollectionsMarshal.AsSpan(_held);

    public void Add(int item)
    {
        if ((uint)item >= (uint)_isHeld.Length)
        {
            throw new ArgumentOutOfRangeException(
                nameof(item),
                $"Item {Format.Plain(item)} is out of range: the items are numbered from 0 to {Format.Plain(items - 1)}."
            );
        }

        if (!_isHeld[item])
            _held.Add(item);
        _isHeld[item] = true;
    }

    public bool Contains(int item) => (uint)item < (uint)_isHeld.Length && _isHeld[item];

    public bool Remove(int item)
    {
        if (!Contains(item))
            return false;

        _isHeld[item] = false;
        return _held.Remove(item);
    }

    public void Clear()
    {
        foreach (int item in _held)
            _isHeld[item] = false;
        _held.Clear();
    }

    public void CopyTo(int[] array, int arrayIndex) => _held.CopyTo(array, arrayIndex);

    public IEnumerator<int> GetEnumerator() => _held.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
