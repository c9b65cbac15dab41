import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from absolut.common.errors import InputError
from absolut.simplex.nelder_mead import minimise
from absolut.simplex.stopping import (
    DELTAS,
    NORMS,
    StopRule,
    log10_relative_volume,
    parse_tolerances,
    region_outline,
    relative_volume,
)
from absolut.simplex.strategy import NAMED
from absolut.simplex.suite import suite_problem


@pytest.mark.parametrize(
    ("n", "ratios"), [(1, (1, 1, 1)), (3, (6, 6 / math.pi, 1)), (6, (720, 384 / math.pi**3, 1))]
)
def test_paradowskis_ratios(n, ratios):
    assert [1 / relative_volume(norm, n) for norm in NORMS] == pytest.approx(ratios, rel=1e-13)


def test_logarithms_stay_finite_where_the_volume_underflows():
    assert log10_relative_volume("1", 1000) == pytest.approx(-math.log10(math.factorial(1000)))
    assert log10_relative_volume("2", 1000) == pytest.approx(
        500 * math.log10(math.pi / 4) - math.log10(math.factorial(500))
    )


@pytest.mark.parametrize("norm", NORMS)
def test_the_drawn_region_has_the_relative_volume(norm):
    x, y = region_outline(norm).T
    area = (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
    assert area / 4 == pytest.approx(relative_volume(norm, 2), rel=1e-3)


@given(
    st.sampled_from(["rosenbrock", "mckinnon-trap", "helical-valley", "wood", "quadratic-8"]),
    st.sampled_from(list(NAMED.values())),
    st.sampled_from(list(DELTAS)),
    st.lists(st.floats(-18, 0), min_size=8, max_size=8),
)
def test_a_stricter_norm_never_stops_earlier(name, strategy, delta, exponents):
    problem = suite_problem(name)
    tolerances = tuple(10**exponent for exponent in exponents[: problem.dimension])
    first, second, maximum = (
        minimise(problem, strategy, rule=StopRule(norm, tolerances, delta)).evaluations for norm in NORMS
    )
    assert first >= second >= maximum


@pytest.mark.parametrize("norm", NORMS)
def test_a_run_stops_at_the_first_simplex_whose_edges_all_pass(norm):
    tolerances = (1e-3, 2e-3)
    result = minimise(suite_problem("rosenbrock"), rule=StopRule(norm, tolerances), record=True)
    edges = result.trace.simplices[:, 1:] - result.trace.simplices[:, :1]
    sizes = np.linalg.norm(edges / tolerances, ord=float(norm), axis=2).max(axis=1)
    assert result.stop == "accuracy"
    assert sizes[-1] <= 1 < sizes[:-1].min()
    assert result.trace.norms[:, NORMS.index(norm)] == pytest.approx(sizes)


def test_the_last_move_is_not_zero_while_the_best_vertex_stands_still():
    result = minimise(suite_problem("rosenbrock"), rule=StopRule("2", (1e-4, 1e-4), "move"), record=True)
    moves = np.diff(result.trace.best_points, axis=0)
    lengths = np.hypot(*moves[moves.any(axis=1)].T)
    assert len(lengths) < len(moves)
    assert lengths[-1] <= 1e-4 < lengths[:-1].min()
    assert np.array_equal(result.trace.deltas[-1], moves[-1])


def test_strict_rules_in_many_dimensions_suggest_the_maximum_norm():
    assert "maximum norm" in StopRule("1", (1e-3,) * 24).advice
    assert not StopRule("inf", (1e-3,) * 24).advice
    assert not StopRule("1", (1e-3,) * 3).advice


def test_one_tolerance_serves_every_coordinate():
    assert parse_tolerances("0,01", 3) == (0.01, 0.01, 0.01)


@pytest.mark.parametrize(
    ("text", "cause"),
    [("1; 0", "above 0, but ε2 = 0"), ("-1", "above 0"), ("1;2;3", "each of the 2"), ("", "empty")],
)
def test_an_invalid_tolerance_is_refused_with_its_condition(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_tolerances(text, 2)
