"""A study as one HTML file that needs nothing else, for a manager to read and forward."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from agent.programs.simulation.chart import COLOURS, draw_running, policy_name
from agent.programs.simulation.history import HOURS, NOTICE, TRUCK_PALLETS
from agent.programs.simulation.replay import CHAMBER_TRIP, DOCK_TRIP, MINUTE, Result
from agent.programs.simulation.study import Study, room_of
from config.base import Language
from config.wording import Phrase, phrases

_SHORTEST_DAYS = 14
_FEWEST_SHIPPED = 500


@dataclass(frozen=True)
class Measure:
    name: str
    of: Callable[[Result], float]
    decimals: int = 0

    def change(self, result: Result, base: Result) -> int | None:
        """In per cent, or None if there was nothing to change."""
        return round(100 * (self.of(result) / self.of(base) - 1)) if self.of(base) else None


MEASURES = (
    Measure("reshuffles", lambda result: result.reshuffles),
    Measure("hours", lambda result: result.forklift_minutes / 60, 1),
    Measure("waiting", lambda result: result.minutes_a_truck, 1),
    Measure("space", lambda result: result.space_used),
)


def rival_in(study: Study) -> Result:
    """The site's own practice is not in its history, so the planner is held against the best of the others."""
    return min(study.results[1:], key=lambda result: (result.reshuffles, result.forklift_minutes))


def cautions(study: Study, language: Language) -> Iterator[Phrase]:
    """What a reader must know before trusting the figures."""
    history, ours, room = study.history, study.results[0], room_of(study.site)
    if study.in_bulk:
        yield Phrase("saving.in_bulk")
    if not study.is_whole:
        yield Phrase(
            "saving.cut_short",
            day=_day(_last_day(study, ours)),
            n=ours.shipped,
            all=phrases(language).number(history.shipped),
        )
    elif left := history.shipped - min(result.shipped for result in study.results):
        yield Phrase("saving.unshipped", n=left)
    if history.peak > room:
        yield Phrase("saving.overflow", peak=history.peak, slots=room)
    if history.unreceived:
        yield Phrase("saving.unreceived", n=history.unreceived)
    if history.end - history.start < timedelta(days=_SHORTEST_DAYS):
        yield Phrase("saving.short", days=_SHORTEST_DAYS)
    elif ours.shipped < _FEWEST_SHIPPED:
        yield Phrase("saving.few", n=_FEWEST_SHIPPED)
    if study.ignores_classes:
        yield Phrase("saving.no_classes")


def render(study: Study, file: str, language: Language) -> str:
    """`file` is the name of the sheet."""
    t, history, zone = phrases(language), study.history, study.site.zone
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    return templates.get_template("report.html").render(
        t=t,
        study=study,
        history=history,
        file=file,
        ours=study.results[0],
        rival=rival_in(study),
        measures=MEASURES,
        most_of=lambda measure: max(map(measure.of, study.results)) or 1,
        rough=lambda value: float(f"{value:.3g}"),
        colours=COLOURS,
        name=lambda result: policy_name(result.policy, t),
        last_day=lambda result: _day(_last_day(study, result)),
        first=_day(history.start.astimezone(zone).date()),
        today=_day(datetime.now(zone).date()),
        cautions=[caution.say(language) for caution in cautions(study, language)],
        assumptions=[assumption.say(language) for assumption in _assumptions(study)],
        wide_chart=Markup(draw_running(study.results, t, 860, 280)),
        narrow_chart=Markup(draw_running(study.results, t, 380, 240)),
    )


def _assumptions(study: Study) -> Iterator[Phrase]:
    history = study.history
    yield Phrase("saving.assumes.practice")
    yield Phrase(
        "saving.assumes.drivers", n=study.forklifts, dock=DOCK_TRIP / MINUTE, other=CHAMBER_TRIP / MINUTE
    )
    yield Phrase("saving.assumes.opening")
    yield Phrase("saving.assumes.notice", hours=NOTICE // timedelta(hours=1))
    yield Phrase(
        "saving.assumes.orders" if history.has_orders else "saving.assumes.no_orders", most=TRUCK_PALLETS
    )
    if history.names_pallets:
        yield Phrase("saving.assumes.named")
    else:
        yield Phrase("saving.assumes.expiry" if history.has_expiries else "saving.assumes.oldest")
    if history.by_lot and not history.names_pallets:
        yield Phrase("saving.assumes.lots")
    if not history.has_times:
        (opens, noon), (_, closes) = HOURS["in"], HOURS["out"]
        yield Phrase("saving.assumes.hours", opens=opens, noon=noon, closes=closes)
    if any(c.racks_without_access for c in study.site.chambers):
        yield Phrase("saving.assumes.access")
    yield Phrase("saving.assumes.left_out")


def _last_day(study: Study, result: Result) -> date:
    """A day's totals are taken in the night after it."""
    return min(
        result.days[-1].day - timedelta(days=1),
        study.history.end.astimezone(study.site.zone).date(),
    )


def _day(day: date) -> Phrase:
    return Phrase("sheet.day", day=day.day, month=day.month, year=str(day.year))
