"""How well, and how fast, `review` marks synthetic papers with planted slips."""

import argparse
import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from tests.students.hand import ARITHMETIC  # noqa: E402
from tests.students.papers import paper, write  # noqa: E402
from tests.students.slips import CAUSES  # noqa: E402
from tests.students.tally import Tally, tally  # noqa: E402

TIMED = 100


def review(*arguments: str) -> tuple[str, float]:
    """Its output and its seconds, from a cold process."""
    start, command = time.perf_counter(), [sys.executable, "-m", "calcsheet", "review", *arguments]
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, encoding="utf-8", check=False)
    if not done.stdout and done.returncode:
        sys.exit(done.returncode)
    return done.stdout, time.perf_counter() - start


def line(text: str, part: int, whole: int) -> None:
    print(f"{text:58}{part:6} of {whole:<6}{part / (whole or 1):8.2%}")


def report(t: Tally) -> None:
    slips, random = t.planted.total(), t.planted[ARITHMETIC]
    line("slips found at the right step", t.found.total(), slips)
    line("  or where they first exceed 2 %", (t.found + t.found_later).total(), slips)
    line("causes named rightly", t.named.total(), slips - random)
    line("  another cause named", t.misnamed.total() - t.misnamed[ARITHMETIC], slips - random)
    line("causes invented for a random error", t.misnamed[ARITHMETIC], random)
    line("correct values marked wrong", t.correct_marked_wrong, t.correct)
    line(
        "further values that a slip reaches directly, marked wrong", t.echoes_marked_wrong, t.echoes
    )
    line("left out: slips that move no value by 2 %", t.slight.total(), slips + t.slight.total())
    print(f"papers not marked: {t.unmarked}; safe designs called unsafe: {t.unsafe}\n")
    columns = {"planted": t.planted, "found": t.found, "named": t.named}
    columns |= {"misnamed": t.misnamed, "left out": t.slight}
    print(" " * 12 + "".join(f"{head:>10}" for head in columns))
    for kind in (*CAUSES, ARITHMETIC):
        print(f"{kind:12}" + "".join(f"{counts[kind]:10}" for counts in columns.values()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("papers", nargs="?", type=int, default=600)
    parser.add_argument("seed", nargs="?", type=int, default=1, help="1 is for development")
    parser.add_argument("--misses", action="store_true", help="print each miss")
    parser.add_argument("--keep", type=Path, help="a new folder in which to leave the files")
    parser.add_argument("--untimed", action="store_true", help="skip the timing")
    options = parser.parse_args()
    papers = [paper(options.seed, number) for number in range(1, options.papers + 1)]
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)).resolve()
        result = tally(papers, json.loads(review(*write(papers, folder / "all"), "--json")[0]))
        if options.misses:
            print(*sorted(result.misses), "", sep="\n")
        print(f"{len(papers)} synthetic papers, seed {options.seed}")
        report(result)
        if not options.untimed:
            timed = write(papers[:TIMED], folder / "timed")
            print(f"\n{len(timed) - 1} papers marked: {review(*timed, '--json')[1]:.1f} s")
            print(f"with PDFs and gradebook: {review(*timed, '-o', str(folder / 'out'))[1]:.1f} s")


if __name__ == "__main__":
    main()
