import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from absolut.common.errors import InputError
from absolut.simplex.diagnosis import false_minimum_warning, lower_value_nearby
from absolut.simplex.nelder_mead import minimise
from absolut.simplex.objective import FormulaObjective
from absolut.simplex.stopping import StopRule
from absolut.simplex.strategy import CLASSIC, PUBLISHED, Strategy, parse_strategy
from absolut.simplex.suite import suite_problem
from absolut.simplex.trace import STEP_NAMES

strategies = st.builds(
    lambda r, e, oc, ic, s: Strategy(r, r + e, r * oc, -ic, s),
    st.floats(0.2, 2),
    st.floats(0, 3),
    *[st.floats(0.05, 0.95)] * 3,
)


def textbook_steps(objective, strategy):
    """The method as its definition reads. Yields the kind of each step and the vertices after it."""

    def f(x):
        return float(np.fmin(objective.values(x)[0], math.inf))

    vertices = [(f(x), 0, x) for x in objective.first_simplex()]
    kind = "start"
    while True:
        vertices.sort(key=lambda vertex: (vertex[0], -vertex[1]))
        yield kind, np.array([x for *_, x in vertices])
        (f_best, _, best), (f_worst, replaced, worst) = vertices[0], vertices[-1]
        centroid = sum(x for *_, x in vertices[:-1]) / len(best)
        points = {name: centroid + gamma * (centroid - worst) for name, gamma in strategy._asdict().items()}
        f_reflected = f(points["reflection"])
        if f_reflected < f_best:
            kind = "expansion" if f(points["expansion"]) < f_reflected else "reflection"
        elif f_reflected < vertices[-2][0]:
            kind = "reflection"
        else:
            kind = "outside_contraction" if f_reflected < f_worst else "inside_contraction"
            kind = kind if f(points[kind]) < f_worst else "shrink"
        if kind == "shrink":
            moved = [(count + 1, best + strategy.shrink * (x - best)) for _, count, x in vertices[1:]]
            vertices[1:] = [(f(x), count, x) for count, x in moved]
        else:
            vertices[-1] = (f(points[kind]), replaced + 1, points[kind])


@pytest.mark.parametrize(
    "text", ["100(y - x^2)^2 + (1 - x)^2", "floor(20x)^2 + floor(20abs(y))", "sqrt(x + 1.25) + sin(40y)"]
)
@given(strategy=strategies)
def test_every_step_follows_the_definition_also_on_ties_and_undefined_values(text, strategy):
    objective = FormulaObjective(text, (-1.2, 1))
    trace = minimise(objective, strategy, max_evaluations=120, record=True).trace
    for step, (kind, vertices) in zip(
        range(len(trace) - 1), textbook_steps(objective, strategy), strict=False
    ):
        assert STEP_NAMES[trace.kinds[step]] == kind
        assert np.array_equal(trace.simplices[step], vertices)


def test_the_updated_centroid_of_many_dimensions_follows_the_definition():
    problem = suite_problem("osborne2")
    trace = minimise(problem, max_evaluations=500, record=True).trace
    for step, (kind, vertices) in zip(range(len(trace) - 1), textbook_steps(problem, CLASSIC), strict=False):
        assert STEP_NAMES[trace.kinds[step]] == kind
        assert trace.best_points[step] == pytest.approx(vertices[0], rel=1e-10)


@pytest.mark.parametrize("name", ["rosenbrock", "penalty1-10"])
def test_recording_and_pausing_change_nothing(name):
    plain = minimise(suite_problem(name), PUBLISHED)
    recorded = minimise(suite_problem(name), PUBLISHED, record=True, carry_on=lambda _: True)
    trace = recorded.trace
    assert (list(recorded.x), recorded.evaluations) == (list(plain.x), plain.evaluations)
    assert (trace.evaluations[-1], trace.best_values[-1]) == (plain.evaluations, plain.f)
    assert trace.step_counts(len(trace)) == plain.steps


def test_a_formula_takes_the_path_of_the_same_suite_problem():
    typed = minimise(FormulaObjective("(10(y - x^2))^2 + (1 - x)^2", "-1,2; 1"))
    built_in = minimise(suite_problem("rosenbrock"))
    assert (list(typed.x), typed.steps) == (list(built_in.x), built_in.steps)
    assert typed.gradient_norm == pytest.approx(built_in.gradient_norm, rel=1e-6)


@pytest.mark.parametrize("text", ["x^2 + y^2 + sin(90x)", "0x + 1"])
def test_the_budget_is_met_exactly_wherever_it_falls_in_a_step(text):
    objective = FormulaObjective(text, (3, 4))
    for budget in range(3, 40):
        result = minimise(objective, max_evaluations=budget)
        assert (result.evaluations, result.stop) == (budget, "budget")
        assert result.f == objective.values(result.x)[0]


def test_a_run_can_be_stopped():
    result = minimise(suite_problem("quadratic-24"), carry_on=lambda evaluations: evaluations < 5000)
    assert result.stop == "user"
    assert 5000 <= result.evaluations < 10_000


@pytest.mark.parametrize("dimension", [1, 2, 3])
def test_a_start_at_zero_moves(dimension):
    text = " + ".join(f"(x{j} - {j})^2" for j in range(1, dimension + 1))
    result = minimise(FormulaObjective(text, [0] * dimension))
    assert result.stop == "accuracy"
    assert result.x == pytest.approx(range(1, dimension + 1), abs=1e-7)


@pytest.mark.parametrize("text", ["x - ln(x) + y^2", "(x - 1)^2 + y^2 + 1 + exp(1e6(0.5 - x))"])
def test_regions_of_nan_or_infinity_are_walked_around(text):
    result = minimise(FormulaObjective(text, (30, 2)), record=True)
    assert np.isinf(result.trace.candidate_values).any()
    assert (result.stop, result.f) == ("accuracy", pytest.approx(1))


@pytest.mark.parametrize("rule", [None, StopRule("2", (1e-3, 1e-3)), StopRule("2", (1e-3, 1e-3), "move")])
@pytest.mark.parametrize("text", ["sqrt(x - 5)", "exp(1000 + x)"])
def test_a_run_with_no_finite_value_has_failed(text, rule):
    result = minimise(FormulaObjective(text, (1, 0)), rule=rule)
    assert result.stop == "failed"
    assert "no finite value" in result.reason
    assert math.isnan(result.gradient_norm)


@pytest.mark.parametrize("strategy", [CLASSIC, PUBLISHED])
@pytest.mark.parametrize(
    "text", ["x + y", "x + y^2", "-x^2 - y^2", "x^3 + y^2", "ln(x) + y^2", "y^2 - exp(x)"]
)
def test_a_function_unbounded_below_has_failed(text, strategy):
    result = minimise(FormulaObjective(text, (1, 1)), strategy)
    assert result.stop == "failed"
    assert "unbounded below" in result.reason


def test_a_simplex_that_collapses_short_of_the_tolerance_says_so():
    result = minimise(suite_problem("rosenbrock"), rule=StopRule("1", (1e-30, 1e-30), "move"))
    assert (result.stop, result.evaluations < 1000) == ("resolution", True)


def test_a_false_minimum_is_told_from_a_true_one():
    def warning(objective, rule=None):
        result = minimise(objective, rule=rule)
        return false_minimum_warning(result, lower_value_nearby(objective, result, rule))

    assert "not a minimum" in warning(suite_problem("mckinnon-trap"))
    assert "not a minimum" in warning(FormulaObjective("(x - 1)^2", [1e-20]))
    assert not warning(suite_problem("freudenstein-roth"))
    assert not warning(FormulaObjective("abs(x) + abs(y)", (1, 2)))
    assert not warning(suite_problem("beale"), StopRule("inf", (1e-2, 1e-2)))


@pytest.mark.parametrize(
    ("text", "condition"),
    [
        ("0;2;0.5;-0.5;0.5", "γr > 0"),
        ("1;0.9;0.5;-0.5;0.5", "γr ≤ γe"),
        ("1;2;0;-0.5;0.5", "γoc > 0"),
        ("1;2;0.5;0.5;0.5", "-1 < γic < 0"),
        ("1;2;0.5;-1;0.5", "-1 < γic < 0"),
        ("1;2;0.5;-0.5;1", "0 < γs < 1"),
        ("1;2;0.5", "five numbers"),
        ("1;two;0.5;-0.5;0.5", "γe"),
        ((1, math.nan, 0.5, -0.5, 0.5), "γe"),
        (3, "five numbers"),
    ],
)
def test_an_invalid_strategy_is_refused_with_its_condition(text, condition):
    with pytest.raises(InputError, match=condition):
        parse_strategy(text)


@given(strategies)
def test_a_strategys_text_reads_back(strategy):
    assert parse_strategy(strategy.text) == strategy


def test_an_outside_contraction_that_does_not_contract_earns_a_warning():
    assert "γoc" in parse_strategy("1; 2; 1; -0,5; 1/2").warning
    assert not parse_strategy(" Published ").warning
