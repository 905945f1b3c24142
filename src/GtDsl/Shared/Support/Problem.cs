namespace GtDsl;

/// <summary>
/// What is wrong with a parameter. The analyzer turns it into a diagnostic and the library into an exception,
/// so both hold to the same rules in the same words.
/// </summary>
/// <param name="Parameter">The attribute property's name; the argument's name is the same in camel case.</param>
/// <param name="Message">A sentence without its full stop.</param>
/// <param name="IsLimit">True where the value makes sense but is past a size limit.</param>
internal sealed record Problem(string Parameter, string Message, bool IsLimit = false)
{
    public static Problem? Range(string parameter, long value, long least, long most, string? mostName = null) =>
        value < least
            ? new(parameter, $"{parameter} must be at least {Format.Count(least)}, but is {Format.Count(value)}")
        : value > most
            ? new(parameter, $"{parameter} must be at most {Named(most, mostName)}, but is {Format.Count(value)}")
        : null;

    public static Problem? Positive(string parameter, long value) => Range(parameter, value, 1, long.MaxValue);

    public static Problem? Limit(string parameter, string what, double value, long limit) =>
        value > limit
            ? new(parameter, $"{what} is {Format.Real(value)}, past the limit of {Format.Count(limit)}", IsLimit: true)
            : null;

    /// <summary>Requires a value strictly between 0 and 1.</summary>
    public static Problem? Fraction(string parameter, double value) =>
        value is > 0 and < 1
            ? null
            : new(parameter, $"{parameter} must be above 0 and below 1, but is {Format.Exact(value)}");

    /// <summary>Requires a value from 0 up to, but not including, 1.</summary>
    public static Problem? Exponent(string parameter, double value) =>
        value is >= 0 and < 1
            ? null
            : new(parameter, $"{parameter} must be at least 0 and below 1, but is {Format.Exact(value)}");

    public static Problem? PositiveReal(string parameter, double value) =>
        value is > 0 and <= double.MaxValue
            ? null
            : new(parameter, $"{parameter} must be a finite number above 0, but is {Format.Exact(value)}");

    /// <summary>Requires text that can stand in a table or a legend.</summary>
    public static Problem? Name(string parameter, string? text) =>
        string.IsNullOrWhiteSpace(text) || text!.Length > Limits.NameLength || Format.Printable(text) != text
            ? new(parameter, $"{parameter} must be one line of 1 to {Format.Count(Limits.NameLength)} characters")
            : null;

    public static Problem? Defined<T>(string parameter, T value)
        where T : struct, Enum =>
        Enum.IsDefined(typeof(T), value) ? null : new(parameter, $"{parameter} is not a member of {typeof(T).Name}");

    /// <summary>The first that is a problem, if any is.</summary>
    public static Problem? First(IEnumerable<Problem?> problems) =>
        problems.FirstOrDefault(problem => problem is not null);

    public static void ThrowIfAny(Problem? problem)
    {
        if (problem is not null)
            throw problem.ToException();
    }

    /// <summary>An exception's message, without the parameter's name that .NET adds to it.</summary>
    public static string MessageOf(ArgumentException error) =>
        error.Message.Replace($" (Parameter '{error.ParamName}')", "");

    public ArgumentOutOfRangeException ToException() => new(Format.Argument(Parameter), Message + ".");

    private static string Named(long value, string? name) =>
        name is null ? Format.Count(value) : $"{name} ({Format.Count(value)})";
}
