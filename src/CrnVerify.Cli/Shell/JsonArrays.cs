using System.Text.Json;

namespace CrnVerify.Cli;

internal static class JsonArrays
{
    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items)
        where T : notnull
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item.ToString());
        }

        json.WriteEndArray();
    }
}
