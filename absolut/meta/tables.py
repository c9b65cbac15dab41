"""Results in words and rows, the same for the window and the command line."""

from collections.abc import Sequence

from absolut.common.digits import short
from absolut.common.i18n import tr
from absolut.meta.comparison import Duel, scores, step_shares
from absolut.meta.driver import Progress
from absolut.meta.study import Standing, Study
from absolut.simplex.strategy import SYMBOLS

Rows = tuple[list[str], list[list[object]]]

WINNER = "★"


def headline(progress: Progress) -> str:
    study, workers = progress.study, [load.worker for load in progress.loads if load.present]
    if not any(worker.ready for worker in workers):
        if any(not worker.refusal for worker in workers):
            return tr("The workers are compiling Nelder–Mead. The first time, this takes up to a minute.")
        return tr("Waiting for workers to join.")
    if study.searched:
        return tr("Checking the leaders on perturbed starts.")
    return tr(
        "{done} of {budget} evaluations; the best cost is {cost}.",
        done=study.evaluations,
        budget=study.budget,
        cost=short(study.best.cost) if study.best else "—",
    )


def standing_names(standings: Sequence[Standing]) -> list[str]:
    return [row.baseline or tr("Leader {rank}", rank=rank) for rank, row in enumerate(standings, 1)]


def standings_table(study: Study) -> Rows:
    standings, recommended = study.standings(), study.recommended
    return (
        [tr("Strategy"), *SYMBOLS, tr("In the search"), tr("Mean"), tr("Deviation")],
        [
            [
                f"{name} {WINNER}" if row == recommended else name,
                *row.strategy,
                row.search_cost,
                row.mean,
                row.deviation,
            ]
            for name, row in zip(standing_names(standings), standings, strict=True)
        ],
    )


def conclusion(study: Study) -> str:
    recommended, standings = study.recommended, study.standings()
    if recommended is None:
        return ""
    means = {row.baseline: _rounded(row.mean) for row in standings}
    return tr(
        "Leader {rank} does best on starts that the search never saw: its mean cost is {mean}, against "
        "{classic} for classic and {published} for published.",
        rank=standings.index(recommended) + 1,
        mean=_rounded(recommended.mean),
        classic=means["classic"],
        published=means["published"],
    )


def score_table(table: Sequence[Duel]) -> Rows:
    return (
        ["", tr("Here, classic : other"), tr("The paper, classic : published")],
        [
            [tr(score.title), "{} : {}".format(*score.ours), "{} : {}".format(*score.paper)]
            for score in scores(table)
        ],
    )


def compact_comparison(table: Sequence[Duel]) -> Rows:
    rows: list[list[object]] = []
    for duel in table:
        row: list[object] = [duel.problem.name, duel.problem.dimension]
        for side, result in enumerate((duel.classic, duel.other)):
            row += [
                f"{result.evaluations}{'!' * duel.unfinished[side]}{'*' * duel.fewer_evaluations[side]}",
                f"{short(result.gradient_norm, 3)}{'*' * duel.smaller_gradient[side]}",
                "/".join(f"{share:.0f}" for share in step_shares(result)),
            ]
        rows.append(row)
    per_side = [tr("Gradient"), tr("Steps, %")]
    return [tr("Problem"), "n", "N classic", *per_side, tr("N other"), *per_side], rows


def comparison_key() -> str:
    return tr(
        "* marks the winner, and ! a run that never met the stopping rule. The steps are reflections, "
        "expansions, outside contractions, inside contractions and shrinks."
    )


def _rounded(cost: float | None) -> str:
    return "—" if cost is None else short(cost, 4 if abs(cost) < 1e4 else 6)
