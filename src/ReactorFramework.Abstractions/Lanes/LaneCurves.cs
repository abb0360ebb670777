using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ReactorFramework.Abstractions;

/// <summary>One thread's values of a <see cref="CurveTable"/> for several designs, kept while their temperatures stay.</summary>
internal sealed class LaneCurves(CurveTable table, int count)
{
    private Vector512<double> heldTemperature;
    private uint heldLanes;

    public Vector512<double>[] Values { get; } = new Vector512<double>[count];

    /// <summary>A bit for each lane that the table has no polynomial for.</summary>
    public uint Missed { get; private set; }

    /// <summary>Brings the values of the wanted lanes up to date; false if they were so already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveTo(Vector512<double> temperature, uint wanted)
    {
        if (wanted == heldLanes && temperature == heldTemperature)
        {
            return false;
        }

        heldTemperature = temperature;
        heldLanes = wanted;
        Missed = table.Evaluate(temperature, wanted, Values);
        return true;
    }
}
