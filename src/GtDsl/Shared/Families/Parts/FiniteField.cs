namespace GtDsl;

/// <summary>
/// The field with p^e elements. An element's base-p digits are a polynomial's coefficients, and x^e equals the least
/// element that makes x generate the field. That choice is part of every Reed–Solomon matrix, so it is frozen.
/// </summary>
internal sealed class FiniteField
{
    private readonly int _size;
    private readonly int _prime;
    private readonly int[] _power;
    private readonly int[] _logarithm;

    public FiniteField(int size)
    {
        _size = size;
        _prime = LeastFactor(size);
        _power = new int[size - 1];
        _logarithm = new int[size];

        // Every finite field has a primitive polynomial, so this ends before the candidates do.
        int reduction = 1;
        while (!TryListPowers(reduction))
            reduction++;
    }

    public static bool Exists(int size)
    {
        if (size < 2)
            return false;
        int prime = LeastFactor(size);
        while (size % prime == 0)
            size /= prime;
        return size == 1;
    }

    public int Add(int a, int b)
    {
        // The two common kinds of field need no digits taken apart.
        if (_prime == 2)
            return a ^ b;
        return _prime == _size ? (a + b) % _size : AddMultiple(a, b, 1);
    }

    public int Multiply(int a, int b) => a == 0 || b == 0 ? 0 : _power[(_logarithm[a] + _logarithm[b]) % (_size - 1)];

    private static int LeastFactor(int value)
    {
        for (int factor = 2; factor * factor <= value; factor++)
        {
            if (value % factor == 0)
                return factor;
        }

        return value;
    }

    private int AddMultiple(int a, int b, int times)
    {
        int sum = 0;
        for (int place = 1; place < _size; place *= _prime)
            sum += ((a / place) + (b / place * times)) % _prime * place;
        return sum;
    }

    private bool TryListPowers(int reduction)
    {
        int element = 1;
        for (int exponent = 0; exponent < _size - 1; exponent++)
        {
            if (exponent > 0 && element <= 1)
                return false;
            _power[exponent] = element;
            _logarithm[element] = exponent;
            int shifted = element * _prime;
            element = AddMultiple(shifted % _size, reduction, shifted / _size);
        }

        return element == 1;
    }
}
