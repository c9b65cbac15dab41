import math
import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from absolut.meta.psade import POPULATION, Psade, ladder
from absolut.meta.space import is_within_bounds, point_of, strategy_at
from absolut.simplex.strategy import PUBLISHED, parse_strategy


def bowl(point):
    return sum((x - 0.3) ** 2 for x in point)


def rastrigin(point):
    return sum(z * z + 10 * (1 - math.cos(2 * math.pi * z)) for z in (10 * (x - 0.37) for x in point))


def search(function, budget, *, seed=0, in_flight=1, abandon=False):
    """Results come back in a shuffled order. Yields each candidate once it has been told."""
    psade, order, waiting = Psade(5, seed), random.Random(seed), []
    for _ in range(budget):
        waiting += [psade.ask() for _ in range(in_flight - len(waiting))]
        candidate = waiting.pop(order.randrange(len(waiting)))
        cost = function(candidate.point)
        if abandon and cost > candidate.ceiling:
            cost = math.nextafter(candidate.ceiling, math.inf)
        psade.tell(candidate.ticket, candidate.point, cost)
        yield psade, candidate


def test_the_first_members_lie_on_a_latin_hypercube():
    psade = Psade(5, 3)
    points = [psade.ask().point for _ in range(POPULATION)]
    for column in zip(*points, strict=True):
        assert sorted(int(x * POPULATION) for x in column) == list(range(POPULATION))


def test_the_ladder_is_geometric_between_the_stated_ends():
    rungs = ladder(spread=7.0)
    assert rungs[0] == pytest.approx((7 / -math.log(0.9), 1, 1.5, 0.9))
    assert rungs[-1] == pytest.approx((1e-10, 1e-10, 0.5, 0.1), rel=1e-9, abs=0)
    assert rungs[1].radius / rungs[0].radius == pytest.approx(rungs[9].radius / rungs[8].radius)


@pytest.mark.parametrize("in_flight", [1, 50])
def test_it_finds_the_global_minimum_among_many_local_ones(in_flight):
    *_, (psade, _) = search(rastrigin, 12_000, in_flight=in_flight)
    assert psade.best.cost < 1e-3


def test_the_local_step_lands_on_the_vertex_of_a_parabola():
    psade = Psade(1, 5)
    for _ in range(60):
        ticket, point, _ = psade.ask()
        psade.tell(ticket, point, bowl(point))
    assert psade.best.point[0] == pytest.approx(0.3, abs=1e-9)


@pytest.mark.parametrize("in_flight", [1, 4, 300])
def test_candidates_stay_in_the_cube_and_the_best_never_gets_worse(in_flight):
    record = math.inf
    for psade, candidate in search(lambda point: -sum(point), 1500, in_flight=in_flight):
        assert all(0 <= x <= 1 for x in candidate.point)
        assert psade.best.cost <= record
        record = psade.best.cost
    assert sorted(member.rung for member in psade.members) == list(range(POPULATION))


@pytest.mark.parametrize("in_flight", [1, 4, 100])
def test_abandoning_above_the_ceiling_changes_nothing(in_flight):
    full, cut = (
        [candidate for _, candidate in search(rastrigin, 1500, in_flight=in_flight, abandon=abandon)]
        for abandon in (False, True)
    )
    assert full == cut
    assert sum(rastrigin(candidate.point) > candidate.ceiling for candidate in cut) > 300


def test_a_flat_function_does_not_break_it():
    *_, (psade, _) = search(lambda point: 1.0, 300, in_flight=3)
    assert psade.best.cost == 1


@given(st.tuples(*[st.floats(0, 1)] * 5))
def test_every_point_is_a_strategy_that_can_be_typed_in_again(point):
    strategy = strategy_at(point)
    assert parse_strategy(strategy.text) == strategy
    assert is_within_bounds(strategy)
    assert not strategy.warning
    assert point_of(strategy) == pytest.approx(point, abs=1e-4)


def test_the_corners_are_the_stated_bounds():
    assert strategy_at((0,) * 5) == (0.001, 0.001, 1e-6, -0.001, 0.001)
    assert strategy_at((1,) * 5) == (2, 6, 1.998, -0.999, 0.999)
    assert strategy_at(point_of(PUBLISHED)) == PUBLISHED
