using System.Globalization;
using System.Text.Json.Nodes;

namespace GtDsl.Cli;

/// <summary>Named values that print as a JSON object, a line of CSV or a row of a table. Names are in camel case, as in JSON.</summary>
internal sealed class Facts : List<(string Name, object? Value)>
{
    public void Add(string name, object? value) => Add((name, value));

    public IEnumerable<string> CsvHeader() => this.Select(fact => ResultColumns.Kebab(fact.Name).Replace('-', '_'));

    public IEnumerable<string> CsvCells() =>
        this.Select(fact =>
            fact.Value is string text
                ? Cell.Protect(text)
                : Convert.ToString(fact.Value, CultureInfo.InvariantCulture) ?? ""
        );

    public string[] Headings() => [.. this.Select(fact => ResultColumns.Kebab(fact.Name).Replace('-', ' '))];

    public string[] Readable() =>
        [
            .. this.Select(fact =>
                fact.Value switch
                {
                    null => "-",
                    double real => Format.Real(real),
                    int or long => Format.Count(Convert.ToInt64(fact.Value, CultureInfo.InvariantCulture)),
                    _ => Format.Printable(fact.Value.ToString()!),
                }
            ),
        ];

    public JsonObject ToJson() => new(this.Select(fact => KeyValuePair.Create(fact.Name, Node(fact.Value))));

    private static JsonNode? Node(object? value) =>
        value switch
        {
            string text => text,
            bool flag => flag,
            int whole => whole,
            long whole => whole,
            double real => real,
            Facts facts => facts.ToJson(),
            IEnumerable<object> list => new JsonArray([.. list.Select(Node)]),
            _ => null,
        };
}
