"""The agent's one loop: commit, and only then publish and acknowledge."""

import logging
import sqlite3
import threading
import time
from collections import deque
from collections.abc import Iterable
from pathlib import Path

from paho.mqtt.client import MQTTMessage

from agent.events.base import AgentStarted, Event
from agent.mqtt.link import Link
from agent.planning.planner import Planner
from agent.rules import book
from agent.runtime.clock import ClockKind
from agent.runtime.engine import Delivery, Engine
from agent.runtime.messages import Message
from agent.runtime.schedule import Schedule
from agent.runtime.timeouts import Timeouts
from agent.store.database import open_to_write
from agent.store.log import Channel
from config.site import Site

log = logging.getLogger(__name__)

_IDLE_SECONDS = 0.1
_WATCH_SECONDS = 1.0
_DISK_RETRY_SECONDS = 1.0


def run_agent(site: Site, data: Path, clock_kind: ClockKind, stop: threading.Event) -> None:
    link = Link(site)
    with open_to_write(data, site.id) as db:
        planner = Planner(site.planning)
        engine = Engine(site, db, planner, clock_kind)
        log.info("Site %s: %d pallets. Preparing the planner", site.id, len(engine.warehouse.pallets))
        planner.warm_up()
        Service(engine, link).run(stop)


class Service:
    def __init__(self, engine: Engine, link: Link) -> None:
        self._engine = engine
        self._link = link
        self._own_events: deque[Event] = deque([AgentStarted()])
        self._schedule = Schedule(engine, self._own_events.append)
        self._timeouts = Timeouts()
        self._session_lost = False
        self._watch_at = self._retry_at = 0.0
        self._disk_trouble: str | None = None

    def run(self, stop: threading.Event) -> None:
        self._schedule.start()
        try:
            while not stop.is_set():
                self._turn()
        finally:
            self._schedule.stop()
            self._link.close()

    def _turn(self) -> None:
        if greeting := self._link.poll(_IDLE_SECONDS):
            self._session_lost |= not greeting.session_present
            self._publish(self._engine.instructions())
        if not self._link.is_connected or time.monotonic() < self._retry_at:
            self._timeouts.restart()
            return
        try:
            self._work()
        except sqlite3.OperationalError as error:
            if str(error) != self._disk_trouble:
                log.error("Cannot save: %s. Nothing is acknowledged until it works again", error)
            self._disk_trouble, self._retry_at = str(error), time.monotonic() + _DISK_RETRY_SECONDS
        else:
            if self._disk_trouble:
                log.info("Saving works again")
            self._disk_trouble = None

    def _work(self) -> None:
        if self._session_lost:
            self._engine.log.forget_packets()
            self._session_lost = False
        while self._link.inbox and self._link.is_connected:
            self._publish(self._engine.take(_delivery(self._link.inbox[0])))
            self._link.acknowledge_oldest()
        if time.monotonic() >= self._watch_at and not self._own_events:
            self._watch_at = time.monotonic() + _WATCH_SECONDS
            self._watch()
        while self._own_events:
            self._publish(self._engine.take_own(self._own_events[0]))
            self._own_events.popleft()

    def _watch(self) -> None:
        warehouse = self._engine.warehouse
        self._engine.tick()
        self._own_events.extend(self._timeouts.due(warehouse, time.monotonic()))
        for watch in book.WATCHES:
            self._own_events.extend(watch(warehouse))
        self._schedule.poll()

    def _publish(self, messages: Iterable[Message]) -> None:
        for message in messages:
            self._link.publish(*message)


def _delivery(message: MQTTMessage) -> Delivery:
    *_, level, device = message.topic.split("/")
    channel: Channel = "scans" if level == "scans" else "events"
    return Delivery(
        channel, device, bytes(message.payload), message.mid, bool(message.dup), bool(message.retain)
    )
