"""Times the sweep of tubes.yaml beside the same problem in SciPy, on CVODE and in plain C, and that of converter.yaml alone.

Usage: python3 race.py PATH/TO/reactor       Needs SciPy, a C compiler, SUNDIALS' headers and GNU time.
Figures are processor time of whole processes, so threads flatter nobody, and the median of rounds that take turns.
"""
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import scripted

HERE = Path(__file__).resolve().parent
TEMPERATURES, DIAMETERS, ROUNDS = 500, 400, 5
CONVERTERS = 125 * 160


class Cost(NamedTuple):
    processor: float
    elapsed: float


def measure(*command: object) -> Cost:
    started = time.perf_counter()
    child = subprocess.Popen([str(word) for word in command], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed")
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - started)


def peak_mebibytes(*command: object) -> float:
    """Through GNU time, since a child of this process would inherit its peak."""
    timed = subprocess.run(["time", "-f", "%M", *map(str, command)], capture_output=True, text=True, check=True)
    return int(timed.stderr.split()[-1]) / 1024


def largest_error(table: Path) -> float:
    """Of every 499th row, against SciPy at a tolerance of 1e-11."""
    largest = 0.0
    for line in table.read_text().splitlines()[1::499]:
        inlet, diameter, *results = map(float, line.split(",")[:6])
        exact = scripted.solve(inlet, diameter, 1e-11)
        largest = max(largest, *(abs(ours / theirs - 1) for ours, theirs in zip(results, exact)))
    return largest


def main(reactor: str, scratch: Path) -> None:
    flowsheet, table, compiled = HERE / "tubes.yaml", scratch / "rows.csv", scratch / "compiled"
    measure("cc", "-O3", "-march=native", HERE / "compiled.c", "-o", compiled, "-lsundials_cvode", "-lsundials_nvecserial", "-lm")
    python = sys.executable, "-B", HERE / "scripted.py"
    singles = [(measure(reactor, "run", flowsheet), measure(*python, 1, 1)) for _ in range(7)]
    start_up = statistics.median(pair[1].processor for pair in singles)
    rounds: dict[str, list[float]] = {"reactor": [], "SciPy": [], "CVODE": [], "plain C": []}
    for _ in range(ROUNDS):
        sweep = measure(reactor, "sweep", flowsheet, "--out", table)
        rounds["reactor"].append(sweep.processor / (TEMPERATURES * DIAMETERS))
        rounds["SciPy"].append((measure(*python, 60, 50).processor - start_up) / 3000)
        rounds["CVODE"].append(measure(compiled, "cvode", 150, 100).processor / 15000)
        rounds["plain C"].append(measure(compiled, "plain", TEMPERATURES, DIAMETERS).processor / (TEMPERATURES * DIAMETERS))
    per_design = {name: statistics.median(times) for name, times in rounds.items()}
    for name, seconds in per_design.items():
        print(f"{name:8} {seconds * 1e6:7.1f} us a design, {seconds / per_design['reactor']:6.2f} times reactor's")
    print(f"cores busy {sweep.processor / sweep.elapsed:.2f}, largest error {largest_error(table):.1e}")
    print("one design with start-up: reactor {:.2f} s, SciPy {:.2f} s".format(*(statistics.median(run.elapsed for run in runs) for runs in zip(*singles))))
    ordinary = [measure(reactor, "sweep", HERE / "converter.yaml", "--out", table).processor for _ in range(ROUNDS)]
    print(f"an ordinary converter: {statistics.median(ordinary) / CONVERTERS * 1e6:.0f} us a design")
    for points in (TEMPERATURES, 10 * TEMPERATURES):
        peak = peak_mebibytes(reactor, "sweep", flowsheet, "--out", table, "--set", f'sweep.vary["feed.temperature"].points={points}')
        print(f"peak memory for {points * DIAMETERS:,} designs: {peak:.0f} MiB")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with tempfile.TemporaryDirectory() as folder:
        main(sys.argv[1], Path(folder))
