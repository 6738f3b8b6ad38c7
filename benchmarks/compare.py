"""Times DCAT Steward beside Apache Jena on invented catalogues, and prints a Markdown table.

Usage: compare.py BIN SHARED [RUNS]. Each figure is the median of RUNS runs, taken by turns.
The exit status is 1 where a row misses what it must reach.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

Command = list[str | Path]


@dataclass
class Run:
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{duration(self.seconds * 1000)}, {self.megabytes:.0f} MB"


def duration(milliseconds: float) -> str:
    return f"{milliseconds / 1000:.2f} s" if milliseconds >= 200 else f"{milliseconds:.1f} ms"


def run_once(command: Command) -> Run:
    with tempfile.TemporaryFile() as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1):
            sys.exit(f"{command[0]} failed with status {process.returncode}.")
        output.seek(0)
        return Run(seconds, usage.ru_maxrss / 1024, output.read().decode())


def run_by_turns(commands: dict[str, Command], runs: int) -> dict[str, list[Run]]:
    results: dict[str, list[Run]] = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            results[name].append(run_once(command))
    return results


def median(runs: list[Run]) -> Run:
    return Run(
        statistics.median(run.seconds for run in runs),
        statistics.median(run.megabytes for run in runs),
        runs[0].output,
    )


class Table:
    def __init__(self) -> None:
        self.has_missed = False
        print("| Work | Measured | Against | Ratio | Must reach |\n|---|---|---|---|---|")

    def add(self, cells: list[object], is_met: bool) -> None:
        self.has_missed |= not is_met
        print("| " + " | ".join(map(str, cells)) + (" |" if is_met else ": **missed** |"))

    def add_against_jena(self, work: str, ours: Run, jena: Run, times: int, share: float) -> None:
        speed, memory = jena.seconds / ours.seconds, ours.megabytes / jena.megabytes
        goal = f"{times}×" + (f", {share:.0%}" if share < 1 else "")
        ratio = f"{speed:.0f}× as fast, {memory:.0%} of the memory"
        self.add([work, ours, f"Jena: {jena}", ratio, goal], speed >= times and memory <= share)

    def add_at_most_twice(self, work: str, ours: float, name: str, other: float) -> None:
        against = f"{name}: {duration(other)}"
        self.add([work, duration(ours), against, f"{ours / other:.1f}×", "2×"], ours <= 2 * other)


def measure(programs: Path, shared: Path, folder: Path, runs: int) -> dict[str, list[Run]]:
    files = {count: folder / f"{count}.ttl" for count in (1, 10, 10_000, 100_000)}
    for count, path in files.items():
        with path.open("wb") as file:
            subprocess.run([shared / "tools/make-catalog", str(count)], stdout=file, check=True)

    shapes = shared / "shapes/health-ri-2/HRI-Datamodel-shapes.ttl"
    jena: Command = [shared / "tools/jena-shacl", "--shapes", shapes, "--data"]
    validate: Command = [programs / "dcat-steward-cli", "validate"]
    built_in: Command = [*validate, "--profile", "health-ri-2"]
    official: Command = [*validate, "--shapes", shapes]
    ours = len(json.loads(run_once([*official, "--format", "json", files[10_000]]).output)["findings"])
    results = run_by_turns(
        {
            "jena": [*jena, files[10_000]],
            "official": [*official, files[10_000]],
            "built-in": [*built_in, files[10_000]],
            "jena, one": [*jena, files[1]],
            "one": [*built_in, files[1]],
            "large": [*built_in, files[100_000]],
            "window": [programs / "window-benchmark", files[10_000]],
            "window, ten": [programs / "window-benchmark", files[10]],
        },
        runs,
    )
    theirs = results["jena"][0].output.count("sh:focusNode")
    if ours != theirs:
        sys.exit(f"We give {ours} results, and Jena {theirs}.")
    print(f"With the official shapes, both give {ours} results.\n")
    return results


def report(results: dict[str, list[Run]]) -> Table:
    def window(name: str, step: str) -> float:
        return statistics.median(float(json.loads(run.output)[step]) for run in results[name])

    run = {name: median(runs) for name, runs in results.items()}
    table = Table()
    for name, rules in (("official", "official shapes"), ("built-in", "built-in profile")):
        work = f"`validate`, 10,000 datasets, {rules}"
        table.add_against_jena(work, run[name], run["jena"], 10, 0.25)
    table.add_against_jena("`validate`, one dataset", run["one"], run["jena, one"], 20, 1)

    large, usual = run["large"], run["built-in"]
    growth = (large.seconds / usual.seconds, large.megabytes / usual.megabytes)
    ratio = f"{growth[0]:.1f}× the time, {growth[1]:.1f}× the memory"
    table.add(["`validate`, 100,000 datasets", large, f"10,000: {usual}", ratio, "12×"], max(growth) <= 12)

    for step, work in (
        ("dataset", "a keystroke that makes or mends an error"),
        ("catalogue", "a keystroke in the catalogue's title"),
        ("publisher", "a keystroke in a shared publisher's name"),
    ):
        table.add_at_most_twice(work, window("window", step), "10 datasets", window("window, ten", step))
    for step, work in (("open", "opening 10,000 datasets"), ("save", "saving one edit to them")):
        table.add_at_most_twice(work, window("window", step), "`validate`", usual.seconds * 1000)
    return table


def main() -> None:
    runs = int(sys.argv[3]) if len(sys.argv) > 3 else 5
    with tempfile.TemporaryDirectory() as folder:
        results = measure(Path(sys.argv[1]), Path(sys.argv[2]), Path(folder), runs)
    sys.exit(1 if report(results).has_missed else 0)


main()
