"""Wall time and peak memory of whole commands, each from a cold process.

    python benchmarks/run.py [RUNS [WORD]]

With WORD, only the jobs whose names hold it. Needs a POSIX system,
for the memory of a child process.
"""

import os
import platform
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from building import building

COURSE = Path(__file__).parent.parent / "fixtures" / "course.yaml"


def measure(arguments: list[str]) -> tuple[float, float]:
    """Seconds and megabytes."""
    start = time.perf_counter()
    command = [sys.executable, "-m", "calcsheet", *arguments]
    child = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    said = child.stderr.read().decode()
    _pid, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if "Traceback" in said or (child.returncode not in (0, 1)) != ("bomb" in arguments[1]):
        raise SystemExit(f"{arguments} ended with status {child.returncode}: {said}")
    return time.perf_counter() - start, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def jobs(folder: Path) -> dict[str, list[str]]:
    unsized, bomb = folder / "unsized.yaml", folder / "bomb.yaml"
    lines = COURSE.read_text(encoding="utf-8").splitlines(keepends=True)
    given = ("    b:", "    l:", "    depth:")
    unsized.write_text(
        "".join(line for line in lines if not line.startswith(given)), encoding="utf-8"
    )
    bomb.write_text(
        "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(60))
    )
    buildings = {
        "200 footings": building(200),
        "2,000 footings": building(2000),
        "200 footings with concrete, in 6 marks": building(200, concrete=True, marks=6),
        "200 footings, each with its own concrete": building(200, concrete=True),
    }
    large = {}
    for number, (name, text) in enumerate(buildings.items()):
        (folder / f"{number}.yaml").write_text(text, encoding="utf-8")
        large[f"calc, {name}"] = ["calc", str(folder / f"{number}.yaml")]
    large["calc --json, 200 footings"] = ["calc", str(folder / "0.yaml"), "--json"]
    whole = str(COURSE.with_name("course-building.yaml"))
    summary = ["build", whole, "--detail", "summary", "-o", str(folder / "building.pdf")]
    return {
        "build the course PDF in Georgian": [
            "build",
            str(COURSE),
            "--lang",
            "ka",
            "-o",
            str(folder / "course.pdf"),
        ],
        "build it as DOCX": [
            "build",
            str(COURSE),
            "--lang",
            "ka",
            "-o",
            str(folder / "course.docx"),
        ],
        "build it as DXF": ["build", str(COURSE), "--lang", "ka", "-o", str(folder / "course.dxf")],
        "calc": ["calc", str(COURSE)],
        "calc --json": ["calc", str(COURSE), "--json"],
        "calc, choosing depths and sizes": ["calc", str(unsized)],
        "refuse an alias bomb": ["calc", str(bomb)],
        "build the course building's summary": summary,
    } | large


def main(runs: int, word: str) -> None:
    machine = f"{platform.machine()}, {os.cpu_count()} cores"
    print(f"Python {platform.python_version()}, {machine}; median of {runs}")
    with tempfile.TemporaryDirectory() as folder:
        for name, arguments in jobs(Path(folder)).items():
            if word not in name:
                continue
            seconds, memory = zip(*(measure(arguments) for _ in range(runs)), strict=True)
            print(f"| {name} | {statistics.median(seconds):.2f} | {max(memory):.0f} |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 5, "".join(sys.argv[2:3]))
