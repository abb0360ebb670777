using System.Diagnostics;
using System.Runtime.ExceptionServices;
using ReactorFramework.Numerics;

namespace ReactorFramework.Studies;

/// <summary>Shares a study's rows among threads in batches of a few milliseconds, and hands the batches over in order.</summary>
internal sealed class BatchRunner<T>(
    Study study,
    RowRange rows,
    Func<StudyBatch, T> prepare,
    Action<T> receive,
    CancellationToken cancellation
)
{
    private const int LargestBatch = 128,
        WaitingPerThread = 4;
    private const double BatchMilliseconds = 5;

    // A plain object, because threads also wait on it.
    private readonly object gate = new();
    private readonly Dictionary<long, (int Count, T Prepared)> finished = [];
    private long claimed = rows.Start,
        delivered = rows.Start;
    private int mostWaiting;
    private ExceptionDispatchInfo? failure;

    public void Run(int threads)
    {
        threads = (int)Math.Clamp(rows.Count, 1, threads);
        mostWaiting = WaitingPerThread * threads;
        List<Thread> others =
        [
            .. Enumerable.Range(1, threads - 1).Select(_ => new Thread(Work) { IsBackground = true }),
        ];
        others.ForEach(thread => thread.Start());
        Work();
        others.ForEach(thread => thread.Join());
        failure?.Throw();
        if (delivered < rows.End)
        {
            cancellation.ThrowIfCancellationRequested();
        }
    }

    private void Work()
    {
        try
        {
            Action<StudyBatch> solve = study.NewSolver();
            for (int size = 1; Claim(size) is { } batch; )
            {
                long started = Stopwatch.GetTimestamp();
                solve(batch);

                // Slow designs go one at a time, so that a kill costs next to nothing.
                double perRow = Stopwatch.GetElapsedTime(started).TotalMilliseconds / batch.Count;
                size = (int)Math.Clamp(BatchMilliseconds / (perRow + 1e-6), 1, Math.Min(LargestBatch, 4 * size));
                size -= size > Lanes.Count ? size % Lanes.Count : 0;
                Deliver(batch, prepare(batch));
            }
        }
        catch (Exception problem)
        {
            lock (gate)
            {
                failure ??= ExceptionDispatchInfo.Capture(problem);
                Monitor.PulseAll(gate);
            }
        }
    }

    private StudyBatch? Claim(int size)
    {
        long first;
        lock (gate)
        {
            while (finished.Count >= mostWaiting && failure is null)
            {
                Monitor.Wait(gate);
            }

            if (claimed == rows.End || failure is not null || cancellation.IsCancellationRequested)
            {
                return null;
            }

            first = claimed;
            size = (int)Math.Min(size, rows.End - claimed);
            claimed += size;
        }

        return new(first, size, study.Columns.Count);
    }

    private void Deliver(StudyBatch batch, T prepared)
    {
        lock (gate)
        {
            finished[batch.First] = (batch.Count, prepared);
            while (failure is null && finished.Remove(delivered, out (int Count, T Prepared) next))
            {
                receive(next.Prepared);
                delivered += next.Count;
            }

            Monitor.PulseAll(gate);
        }
    }
}
