"""Times iOpt, the nearest peer. It needs NumPy 1, so it runs in an environment of its own, made on first use."""

import json
import subprocess
import sys
import time
import venv
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any


@contextmanager
def peer(hill_coefficients: list[list[float]] | None = None) -> Iterator[Callable[[], float]]:
    """Yields a function that times one round, in µs a trial, so that its rounds can alternate with ours.

    On standard problem 2, or on the given Hill functions, with r = 2, δ = 0.001 and K = 200.
    """
    from absolut.common.paths import cache_folder

    folder = cache_folder() / "iopt"
    python = folder / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python")
    if not (folder / "ready").exists():
        venv.create(folder, with_pip=True, clear=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", "iOpt==0.5.0"], check=True)
        (folder / "ready").touch()
    with subprocess.Popen(
        [python, "-u", __file__], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as process:

        def one_round() -> float:
            print(json.dumps(hill_coefficients), file=process.stdin, flush=True)
            return float(process.stdout.readline())

        yield one_round


def _time_here(hill_coefficients: list[list[float]] | None) -> float:
    import math

    import numpy as np
    from iOpt.problem import Problem
    from iOpt.solver import Solver
    from iOpt.solver_parametrs import SolverParameters

    class Posed(Problem):
        def __init__(self, f: Any, a: float, b: float) -> None:
            super().__init__()
            self.f, self.float_variable_names = f, ["x"]
            self.number_of_float_variables = self.number_of_objectives = 1
            self.lower_bound_of_float_variables, self.upper_bound_of_float_variables = (
                np.array([a]),
                np.array([b]),
            )

        def calculate(self, point: Any, value: Any) -> Any:
            value.value = self.f(float(point.float_variables[0]))
            return value

    def hill(c: list[float]) -> Any:
        terms = [(2 * math.pi * i, c[i], c[14 + i]) for i in range(1, 15)]
        return lambda x: c[0] + sum(a * math.sin(w * x) + b * math.cos(w * x) for w, a, b in terms)

    if hill_coefficients:
        problems = [Posed(hill(coefficients), 0, 1) for coefficients in hill_coefficients]
    else:
        problems = [Posed(lambda x: math.sin(x) + math.sin(10 * x / 3), 2.7, 7.5)] * 30

    began = time.perf_counter()
    solvers = (Solver(problem, SolverParameters(r=2, eps=1e-3, iters_limit=200)) for problem in problems)
    trials = sum(solver.solve().number_of_global_trials for solver in solvers)
    return (time.perf_counter() - began) / trials * 1e6


if __name__ == "__main__":
    sys.path.remove(str(Path(__file__).resolve().parent))  # its neighbours must not shadow iOpt's imports
    for request in sys.stdin:
        print(_time_here(json.loads(request)))
