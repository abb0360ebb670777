namespace ReactorFramework.Numerics;

/// <summary>Row-major matrices of a few rows, handled in place: the inner loops meet millions of them.</summary>
public static class SmallMatrix
{
    /// <summary>Inverts a matrix with a strong diagonal; false unless its determinant is positive.</summary>
    public static bool Invert(Span<double> a, int n)
    {
        bool positive = true;
        for (int p = 0; p < n; p++)
        {
            Span<double> top = a.Slice(p * n, n);
            double perPivot = 1 / top[p];
            if (!double.IsFinite(perPivot))
            {
                return false;
            }

            positive ^= perPivot < 0;
            top[p] = 1;
            for (int j = 0; j < top.Length; j++)
            {
                top[j] *= perPivot;
            }

            for (int i = 0; i < n; i++)
            {
                if (i != p)
                {
                    Span<double> row = a.Slice(i * n, n);
                    double multiple = row[p];
                    row[p] = 0;
                    for (int j = 0; j < row.Length; j++)
                    {
                        row[j] -= multiple * top[j];
                    }
                }
            }
        }

        return positive;
    }

    /// <summary>target += multiple × source, which may be longer.</summary>
    public static void AddMultiple(Span<double> target, double multiple, ReadOnlySpan<double> source) =>
        RowOperations.Subtract(target, -multiple, source);

    /// <summary>The product of a matrix and a vector.</summary>
    public static void Multiply(ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector, Span<double> product)
    {
        for (int i = 0; i < product.Length; i++)
        {
            product[i] = RowOperations.Dot(vector, matrix[(i * vector.Length)..]);
        }
    }
}
