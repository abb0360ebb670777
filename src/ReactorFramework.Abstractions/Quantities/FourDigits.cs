using System.Globalization;

namespace ReactorFramework.Abstractions;

/// <summary>
/// The format G4 for numbers of an ordinary size. A sweep writes several in the warnings of every row, and the library's general
/// way is several times as slow.
/// </summary>
internal static class FourDigits
{
    /// <param name="number">From 1e-4 to 1000 in size.</param>
    public static string Of(double number)
    {
        double size = Math.Abs(number);
        int decimals = 0;
        double scale = 1;
        while (size * scale < 1000)
        {
            scale *= 10;
            decimals++;
        }

        // Near a tie only the exact digits can decide.
        double scaled = size * scale;
        if (Math.Abs(scaled - Math.Floor(scaled) - 0.5) < 1e-6)
        {
            return number.ToString("G4", CultureInfo.InvariantCulture);
        }

        int digits = (int)(scaled + 0.5);
        while (decimals > 0 && digits % 10 == 0)
        {
            digits /= 10;
            decimals--;
        }

        return Write(number < 0, digits, decimals);
    }

    private static string Write(bool isNegative, int digits, int decimals)
    {
        Span<char> text = stackalloc char[12];
        int at = text.Length;
        for (int place = 0; digits > 0 || place <= decimals; place++, digits /= 10)
        {
            if (place == decimals && place > 0)
            {
                text[--at] = '.';
            }

            text[--at] = (char)('0' + digits % 10);
        }

        if (isNegative)
        {
            text[--at] = '-';
        }

        return new(text[at..]);
    }
}
