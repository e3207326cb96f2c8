"""The agent's one loop: commit, and only then publish and acknowledge."""

import logging
import sqlite3
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from agent.events.base import Event
from agent.events.notes import AgentStarted
from agent.labels.spooler import Spooler
from agent.maintenance.events import DatabaseRestored
from agent.maintenance.keeper import Keeper
from agent.maintenance.metrics import Metrics, serving
from agent.mqtt.link import Link
from agent.planning.planner import Planner
from agent.rules import book
from agent.runtime import journal, local, systemd
from agent.runtime.clock import ClockKind
from agent.runtime.engine import Engine
from agent.runtime.intake import Intake
from agent.runtime.messages import Message
from agent.runtime.schedule import Schedule
from agent.runtime.timeouts import Timeouts
from agent.store.ceilings import Ceilings, numbers_used
from agent.store.database import open_to_write
from agent.store.integrity import is_damage
from config.site import Site

log = logging.getLogger(__name__)

_IDLE_SECONDS = 0.1
_WATCH_SECONDS = 1.0
_DISK_RETRY_SECONDS = 1.0


def run_agent(site: Site, data: Path, clock_kind: ClockKind, stop: threading.Event) -> None:
    lines, metrics = journal.set_up(), Metrics()
    with journal.fatal_errors(), open_to_write(data, site.id) as db:
        link = Link(site)
        planner = Planner(site)
        engine = Engine(site, db, planner, clock_kind)
        log.info("Site %s: %d pallets. Preparing the planner", site.id, len(engine.warehouse.pallets))
        planner.warm_up()
        with (
            _numbers_guarded(engine, data),
            serving(metrics, site.maintenance),
            local.listen(data, link.wake, lambda: metrics.vitals.health()) as requests,
        ):
            Service(engine, link, requests, data, metrics, lines).run(stop)


@contextmanager
def _numbers_guarded(engine: Engine, data: Path) -> Iterator[None]:
    def used() -> dict[str, int]:
        return numbers_used(engine.warehouse, engine.log.last_seq())

    ceilings = Ceilings(data)
    engine.before_commit = lambda: ceilings.cover(used())
    try:
        yield
    finally:
        with suppress(sqlite3.Error):
            ceilings.lower_to(used())


class Service:
    def __init__(
        self,
        engine: Engine,
        link: Link,
        requests: deque[local.Request],
        data: Path,
        metrics: Metrics,
        lines: logging.Handler,
    ) -> None:
        self._engine = engine
        self._link = link
        self._requests = requests
        self._metrics = metrics
        self._lines = lines
        self._own_events: deque[Event] = deque([AgentStarted()])
        self._intake = Intake(engine, link, self.submit, metrics.answered)
        self._schedule = Schedule(engine, self.submit)
        self._keeper = Keeper(engine, data, self.submit)
        self._timeouts = Timeouts()
        self._labels = Spooler(engine.warehouse, self.submit)
        self._watch_at = self._retry_at = 0.0
        self._disk_trouble: str | None = None

    def submit(self, event: Event) -> None:
        """For the agent's own events. Safe from any thread."""
        self._own_events.append(event)
        self._link.wake()

    def run(self, stop: threading.Event) -> None:
        self._schedule.start()
        self._keeper.start()
        for last in self._engine.log.latest(1):
            if last.type == DatabaseRestored.type and last.channel == "agent":
                self._publish(Message(*alert) for alert in last.replies)  # a restore has no broker
        systemd.notify("READY=1")
        try:
            while not stop.is_set():
                self._turn()
        finally:
            systemd.notify("STOPPING=1")
            self._schedule.stop()
            self._labels.stop()
            self._link.close()
            self._keeper.stop()

    def _turn(self) -> None:
        may_work = time.monotonic() >= self._retry_at
        busy = may_work and bool(self._requests or (self._link.inbox and self._link.is_connected))
        if greeting := self._link.poll(0 if busy else _IDLE_SECONDS):
            self._intake.on_connected(session_present=greeting.session_present)
            self._publish(self._engine.instructions())
        if time.monotonic() >= self._watch_at:
            self._watch_at = time.monotonic() + _WATCH_SECONDS
            self._watch()
        if may_work:
            self._work_if_the_disk_allows()

    def _work_if_the_disk_allows(self) -> None:
        try:
            self._work()
        except sqlite3.OperationalError as error:
            if is_damage(error):
                raise
            if str(error) != self._disk_trouble:
                log.error("Cannot save: %s. Nothing is acknowledged until it works again", error)
            self._disk_trouble, self._retry_at = str(error), time.monotonic() + _DISK_RETRY_SECONDS
        else:
            if self._disk_trouble:
                log.info("Saving works again")
            self._disk_trouble = None

    def _work(self) -> None:
        # First, since on a full disk it is what makes room.
        self._keeper.drop_archived()
        while self._own_events:
            self._publish(self._engine.take_own(self._own_events[0]))
            self._own_events.popleft()
        if self._link.inbox and self._link.is_connected:
            self._intake.take_batch()
            self._schedule.poll()  # replayed days can pass faster than the watch comes round
        if self._requests:
            self._answer(self._requests[0])
            self._requests.popleft()

    def _answer(self, request: local.Request) -> None:
        with self._engine.batch(keep=not request.dry_run):
            result, *others = self._engine.take(request.delivery)
        if not request.dry_run:
            self._publish(others)
        request.result.set_result(result.body)

    def _watch(self) -> None:
        # Fed from here and from no timer, so that a loop which hangs is restarted.
        systemd.notify("WATCHDOG=1", f"STATUS={self._disk_trouble or self._link.trouble or 'Working'}")
        self._keeper.poll()
        broker_trouble = None if self._link.is_connected else self._link.trouble or "not connected"
        self._metrics.vitals = self._keeper.vitals(broker_trouble, self._disk_trouble)
        self._lines.flush()
        if broker_trouble or self._disk_trouble:
            self._timeouts.restart()
            self._intake.silences.restart()
        elif self._link.quiet_seconds >= _IDLE_SECONDS:
            self._intake.on_quiet()
        if self._own_events:
            return
        warehouse = self._engine.warehouse
        self._engine.tick()
        self._own_events.extend(self._timeouts.due(warehouse, time.monotonic()))
        self._own_events.extend(self._intake.silences.due(time.monotonic()))
        for watch in book.WATCHES:
            self._own_events.extend(watch(warehouse))
        self._schedule.poll()
        self._labels.poll()

    def _publish(self, messages: Iterable[Message]) -> None:
        for message in messages:
            self._link.publish(*message)
