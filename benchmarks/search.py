"""Single searches and series, beside iOpt in the same run: `python benchmarks/search.py`."""

import math
import time
from collections.abc import Callable

import psutil
from iopt_peer import microseconds_a_trial

import absolut
from absolut.lab import textbook
from absolut.lab.series import Deal


def best_seconds(work: Callable[[], object], rounds: int = 5) -> float:
    def once() -> float:
        began = time.perf_counter()
        work()
        return time.perf_counter() - began

    return min(once() for _ in range(rounds))


def single() -> None:
    peer = microseconds_a_trial()
    print(f"Standard problem 2. iOpt: {peer:.0f} µs a trial")
    for name, f in (
        ("a Python function", lambda x: math.sin(x) + math.sin(10 * x / 3)),
        ("formula text", "sin(x) + sin(10x/3)"),
    ):
        trials = absolut.solve(f, (2.7, 7.5)).trials
        ours = (
            best_seconds(lambda f=f: [absolut.solve(f, (2.7, 7.5)) for _ in range(100)])
            / (100 * trials)
            * 1e6
        )
        print(f"  absolut.solve on {name}: {ours:.1f} µs, {ours / peer:.2f} of iOpt's time")


def series() -> None:
    peer = microseconds_a_trial([list(Deal("hill").problem(index).coefficients) for index in range(100)])
    (row,) = absolut.series(["strongin"], "hill", 1000)
    ours = (
        best_seconds(lambda: absolut.series(["strongin"], "hill", 1000), 9) / (1000 * row.mean_trials) * 1e6
    )
    print(f"Hill functions. iOpt, on the first 100: {peer:.0f} µs a trial")
    print(f"  a series of 1,000 with their true minima: {ours:.2f} µs, {peer / ours:.0f} times faster")
    table = best_seconds(lambda: absolut.series(list(textbook.METHODS_ROW), "mixed", 1000), 3)
    print(f"The book's six methods on 1,000 mixed problems: {table:.2f} s")


def growth() -> None:
    for count in (10_000, 30_000, 100_000):
        seconds = best_seconds(lambda count=count: absolut.series(["strongin"], "mixed", count), 1)
        memory = psutil.Process().memory_info().rss / 2**20
        print(
            f"{count:>7} mixed problems: {seconds:.2f} s, {seconds / count * 1e6:.0f} µs each, {memory:.0f} MB"
        )


if __name__ == "__main__":
    single()
    series()
    growth()
