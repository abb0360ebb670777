using System.Buffers;
using System.Globalization;
using System.Text;
using ReactorFramework.Studies;

namespace ReactorFramework.Reporting;

/// <summary>A study's rows as CSV: the varied inputs, the recorded paths, <c>status</c> and <c>message</c>, in SI with every digit.</summary>
public static class StudyCsv
{
    private const int RowsInBatch = 512;

    public static IReadOnlyList<string> Headers(Study study) =>
        [.. study.Columns.Select(column => column.Header), "status", "message"];

    /// <summary>The header line, with its line end.</summary>
    public static string HeaderLine(Study study) => string.Join(',', Headers(study).Select(Csv.Field)) + "\n";

    /// <summary>A batch's lines in UTF-8.</summary>
    public static ReadOnlyMemory<byte> Format(Study study, StudyBatch batch)
    {
        // Room for the messages too, since a buffer that doubles soon lands among the large objects, which are seldom collected.
        int width = study.Columns.Count,
            size = 64;
        for (int row = 0; row < batch.Count; row++)
        {
            size += 20 * width + 20 + batch.Message(row).Length;
        }

        ArrayBufferWriter<byte> bytes = new(size);
        int[] starts = new int[width];
        int[] lengths = new int[width];
        for (int row = 0; row < batch.Count; row++)
        {
            for (int column = 0; column < width; column++)
            {
                if (batch.Text(row, column) is { } word)
                {
                    Encoding.UTF8.GetBytes(Csv.Field(word), bytes);
                }

                // The outer axes of a sweep repeat from row to row, and a copy is far quicker than their digits.
                double number = batch.Number(row, column) + 0.0;
                Span<byte> room = bytes.GetSpan(33);
                int written = 0;
                if (row > 0 && number == batch.Number(row - 1, column))
                {
                    written = lengths[column];
                    bytes.WrittenSpan.Slice(starts[column], written).CopyTo(room);
                }
                else if (!double.IsNaN(number))
                {
                    number.TryFormat(room, out written, default, CultureInfo.InvariantCulture);
                }

                starts[column] = bytes.WrittenCount;
                lengths[column] = written;
                room[written] = (byte)',';
                bytes.Advance(written + 1);
            }

            if (batch.Status(row) == RowStatus.Ok)
            {
                bytes.Write("ok,\n"u8);
            }
            else
            {
                Encoding.UTF8.GetBytes($"{RowTally.Word(batch.Status(row))},{Csv.Field(batch.Message(row))}\n", bytes);
            }
        }

        return bytes.WrittenMemory;
    }

    /// <summary>Reads back the rows of a file that <see cref="Format"/> wrote for this study.</summary>
    /// <exception cref="IOException">The file is not such a one.</exception>
    internal static IEnumerable<StudyBatch> Read(Study study, Stream file, string name, long first)
    {
        file.Position = 0;
        using StreamReader reader = new(file, Encoding.UTF8, leaveOpen: true);
        if (reader.ReadLine() + "\n" != HeaderLine(study))
        {
            throw new IOException($"{name}:1: its header is not that of this study");
        }

        int width = study.Columns.Count;
        StudyBatch batch = new(first, RowsInBatch, width) { Count = 0 };
        while (reader.ReadLine() is { } line)
        {
            if (!TryParse(study, Csv.Split(line), batch))
            {
                throw new IOException(
                    FormattableString.Invariant(
                        $"{name}:{batch.First - first + batch.Count + 2}: this line is not a row of the study"
                    )
                );
            }

            if (++batch.Count == RowsInBatch)
            {
                yield return batch;
                batch = new(batch.First + RowsInBatch, RowsInBatch, width) { Count = 0 };
            }
        }

        yield return batch;
    }

    private static bool TryParse(Study study, List<string> fields, StudyBatch batch)
    {
        int width = study.Columns.Count,
            row = batch.Count;
        if (fields.Count != width + 2 || RowTally.Parse(fields[width]) is not { } status)
        {
            return false;
        }

        batch.Mark(row, status, fields[^1]);
        for (int column = 0; column < width; column++)
        {
            if (fields[column].Length == 0)
            {
                continue;
            }

            if (study.Columns[column].IsText)
            {
                batch.Set(row, column, fields[column]);
            }
            else if (
                double.TryParse(fields[column], NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            )
            {
                batch.Set(row, column, number);
            }
            else
            {
                return false;
            }
        }

        return true;
    }
}
