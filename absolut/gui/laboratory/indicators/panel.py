"""The panel of text: the settings, the current trial, the estimate, and why the search stopped."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial

from absolut.common.digits import exact, resolved, short
from absolut.common.i18n import language, tr, translatable
from absolut.gui.charts.marks import Backdrop, Dots, Label, Mark
from absolut.gui.laboratory.indicators.indicator import Indicator, View
from absolut.gui.laboratory.indicators.shared import CAPTION, RULE_LOOKS, best_star, warning_lines
from absolut.gui.widgets import theme
from absolut.gui.widgets.theme import Theme
from absolut.laboratory.snapshot import Snapshot
from absolut.search.explanation import contradicting_slope
from absolut.search.method import RULE_TITLES, Rule
from absolut.search.scheme import STOP_TITLES, Stop
from absolut.search.search import unfitness
from absolut.search.settings import Settings

_UPPER, _LOWER = 0.76, 0.26


def _trial_texts(snapshot: Snapshot, index: int) -> Iterator[str]:
    """Give a trial with the digits that the accuracy gives a meaning to, and then in ever shorter forms."""
    problem, (low, high) = snapshot.problem, snapshot.seen_range
    point = problem.place(float(snapshot.x[index]))
    place, z = problem.point_text(point, snapshot.settings.accuracy / 10), float(snapshot.z[index])
    if problem.constraint_count and snapshot.violated[index]:
        trial = snapshot.search.trials[index]
        yield f"{place}, g{trial.violated} = {short(trial.z, 3)}"
    else:
        yield f"{place}, z = {resolved(z, (high - low) * 1e-4) if high > low else short(z)}"
    yield place
    yield problem.point_text(point, max(snapshot.settings.accuracy / 10, 1e-3))


def _fitting(texts: Iterable[str], room: float, *, bold: bool = False) -> str:
    """Choose the first text that fits, or none: a number is not to be cut short."""
    return next((text for text in texts if theme.text_width(text, bold=bold) + 6 <= room), "")


def _status(snapshot: Snapshot, *, in_brief: bool) -> tuple[str, str]:
    if not snapshot.stop:
        return "", "muted"
    if unfitness(snapshot.problem, snapshot.settings.method):
        return tr("does not apply"), "warning"
    if snapshot.is_pending:
        return tr(STOP_TITLES[snapshot.stop]), "muted"
    if snapshot.stop == Stop.FAILED:
        return tr(STOP_TITLES[snapshot.stop]), "warning"
    verdict = tr("solved") if snapshot.is_solved else tr("not solved")
    if snapshot.search.is_manual and snapshot.errors and snapshot.has_miss_in_percent:
        reason = tr("{share} % of the interval away", share=short(100 * snapshot.errors[0], 3))
    elif snapshot.search.is_manual and snapshot.errors:
        miss = short(snapshot.errors[0] * snapshot.problem.span, 3)  # as the round's verdict gives it
        is_share = snapshot.problem.dimension > 1
        reason = (
            tr("error {error} of a side", error=miss) if is_share else tr("error in x {error}", error=miss)
        )
    else:
        reason = tr(STOP_TITLES[snapshot.stop])
    return verdict if in_brief else f"{reason} · {verdict}", "good" if snapshot.is_solved else "warning"


def _title(snapshot: Snapshot) -> str:
    return tr("Hidden function") if snapshot.is_secret else snapshot.problem.title[:60]


def _one_line(view: View) -> list[Mark]:
    """Give k, the estimate and the verdict. The problem's name has the verdict's place until there is one."""
    snapshot, count = view.snapshot, f"k = {view.snapshot.count}"
    if snapshot.best is None:
        return [Label(0, 0.5, _with_hint(count, snapshot), (0, 0.5), ink="muted", name="trial")]
    status, ink = _status(snapshot, in_brief=view.width < theme.scaled(520))
    start = theme.text_width("k = " + "0" * max(2, len(str(snapshot.count)))) + theme.scaled(22)
    room = view.width - start - (theme.text_width(status, bold=True) + 10 if status else 0)
    estimate = _fitting(_trial_texts(snapshot, snapshot.best), room, bold=True)
    marks: list[Mark] = [
        Label(0, 0.5, count, (0, 0.5), name="trial"),
        Label(1, 0.5, status, (1, 0.5), bold=True, ink=ink, name="status"),
    ]
    if estimate:
        marks.append(best_star((start - theme.scaled(7)) / view.width, 0.5, 11))
        marks.append(Label(start / view.width, 0.5, estimate, (0, 0.5), bold=True, name="estimate"))
    spare = view.width - start - theme.scaled(90 + 90 * snapshot.problem.dimension)
    if not status and spare > theme.scaled(100):
        marks.append(
            Label(1, 0.5, _title(snapshot), (1, 0.5), room=spare / view.width, ink="muted", name="settings")
        )
    return marks


def draw(view: View) -> list[Mark]:
    if view.is_tight:
        return _one_line(view)
    snapshot, width, dimension = view.snapshot, view.width, view.snapshot.problem.dimension
    is_narrow = width < theme.scaled(350 + 80 * dimension)
    status = _status(snapshot, in_brief=width < theme.scaled(300))
    heading = partial(
        _heading, _title(snapshot), snapshot.settings, status, width, language(), theme.current()
    )
    count = f"k = {snapshot.count}" + ("" if is_narrow else f" / {snapshot.settings.max_trials}")
    if snapshot.best is None:
        return [heading(), Label(0, _LOWER, _with_hint(count, snapshot), (0, 0.5), ink="muted", name="trial")]
    more_digits = max(0.0, -math.log10(snapshot.settings.accuracy) - 6) * dimension
    split = min(0.54 * width, theme.scaled(70 if is_narrow else 240 + 50 * dimension + 7.5 * more_digits))
    start = split + theme.scaled(15)
    forms = () if is_narrow else (f"{count}: {text}" for text in _trial_texts(snapshot, snapshot.count - 1))
    current = _fitting(forms, split) or count
    estimate = _fitting(_trial_texts(snapshot, snapshot.best), width - start, bold=True)
    rules = tuple(snapshot.made_by) if width > theme.scaled(620 + 100 * dimension) else ()
    spare = width - start - theme.text_width(estimate, bold=True) - 6
    legend = rules if _legend_width(rules, language(), theme.current()) <= spare else ()
    return [
        _with_estimate(heading(legend), estimate, start, width, theme.current()),
        Label(0, _LOWER, current, (0, 0.5), room=split / width, name="trial"),
    ]


@lru_cache(maxsize=64)
def _with_estimate(heading: Backdrop, text: str, start: float, width: float, _theme: Theme) -> Backdrop:
    star = best_star((start - theme.scaled(7)) / width, _LOWER, 11)
    label = Label(start / width, _LOWER, text, (0, 0.5), bold=True, room=1 - start / width, name="estimate")
    return Backdrop([*heading.marks, star, label]) if text else heading


@lru_cache(maxsize=64)
def _heading(
    title: str,
    settings: Settings,
    status: tuple[str, str],
    width: float,
    _language: str,
    _theme: Theme,
    rules: tuple[Rule, ...] = (),
) -> Backdrop:
    """Make what stays through a search: the settings, the verdict, and the legend of these rules."""
    (verdict, ink), right = status, 1.0
    room = 1 - (theme.text_width(verdict, bold=True) + 10) / width
    accuracy = f" · δ = {exact(settings.accuracy)}"
    # A long title gives way to δ, which nothing else in a picture tells.
    title = theme.fit_text(title, max(room * width - theme.text_width(accuracy) - 20, theme.scaled(60)))[0]
    facts = " · ".join(filter(None, [title + accuracy, settings.parameter_text]))
    marks: list[Mark] = [
        Label(0, _UPPER, facts, (0, 0.5), room=room, ink="muted", name="settings"),
        Label(1, _UPPER, verdict, (1, 0.5), bold=True, ink=ink, name="status"),
    ]
    for rule in reversed(rules):
        ink, shape = RULE_LOOKS[rule]
        marks.append(Label(right, _LOWER, tr(RULE_TITLES[rule]), (1, 0.5), CAPTION, ink="muted"))
        right -= _legend_width((rule,), _language, _theme) / width
        marks.append(Dots([right + theme.scaled(10) / width], [_LOWER], 6.5, shape, ink=ink))
    return Backdrop(marks)


@lru_cache(maxsize=64)
def _legend_width(rules: tuple[Rule, ...], _language: str, _theme: Theme) -> float:
    return sum(theme.text_width(tr(RULE_TITLES[rule]), CAPTION) + theme.scaled(20) for rule in rules)


def _with_hint(count: str, snapshot: Snapshot) -> str:
    return " · ".join(filter(None, [count, _hint(snapshot)]))


def _hint(snapshot: Snapshot) -> str:
    if snapshot.count:
        return tr("No trial is feasible") if snapshot.stop else tr("No trial is feasible yet")
    if not snapshot.is_secret:
        return "" if snapshot.stop else tr("Press Run or Space")
    if snapshot.problem.dimension > 1:
        return tr("Double-click the map to make a trial")
    return tr("Double-click the graph to make a trial")


def remarks(snapshot: Snapshot) -> list[str]:
    if snapshot.is_secret or snapshot.is_pending:
        return []
    found = [snapshot.search.failure if snapshot.stop else "", snapshot.problem.truth.remark]
    if snapshot.decision and (slope := contradicting_slope(snapshot.decision)):
        found.append(
            tr("The trials contradict M: they show a slope of {slope}. Raise M.", slope=short(slope, 4))
        )
    if snapshot.took_midpoint:
        found.append(tr("The point S was outside its interval, so the midpoint was taken."))
    return list(filter(None, found))


def overlay(view: View) -> list[Mark]:
    return [] if view.is_magnified else warning_lines(view, remarks(view.snapshot), "remark")


INDICATOR = Indicator(
    "panel",
    translatable("Panel"),
    translatable(
        "The accuracy, the parameters, the current trial, the estimate, and why the search stopped."
    ),
    "top",
    draw,
    pixels=33,
    overlay=overlay,
)
