"""Replays one history under several conditions side by side, so that all get equally far if time runs out."""

import gc
import multiprocessing
import os
import signal
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from multiprocessing.connection import Connection, wait
from typing import NamedTuple

from agent.programs.simulation.bulk_shift import BulkShift
from agent.programs.simulation.history import History
from agent.programs.simulation.replay import Result, Shift
from config.errors import InputError
from config.site import Site

_MOST_PROCESSES = 2
"""Each holds the history and its own solver, and together they must stay within a small box's memory."""
_WORTH_A_PROCESS = 1500
_STRIDE = 20


class Entry(NamedTuple):
    """One way to run the store."""

    site: Site
    policy: str
    forklifts: int
    in_bulk: bool


class Finish(NamedTuple):
    result: Result
    is_whole: bool


Progress = Callable[[float], None]


def race(entries: Sequence[Entry], history: History, seconds: float, progress: Progress) -> list[Finish]:
    """`progress` is told the share that is done, of the work or of the time."""
    deadline = time.monotonic() + seconds

    def tell(share: float) -> None:
        progress(min(1.0, max(share, 1 - (deadline - time.monotonic()) / seconds)))

    processes = min(_MOST_PROCESSES, len(os.sched_getaffinity(0)), len(entries))
    if processes < 2 or history.moves < _WORTH_A_PROCESS:
        return _in_step(entries, history, deadline, tell)
    context = multiprocessing.get_context("spawn")
    ours, theirs = context.Pipe(duplex=False)
    helper = context.Process(target=_help, args=(entries[1::2], history, deadline, theirs), daemon=True)
    helper.start()
    theirs.close()
    try:
        other = _Helper(ours)
        finishes = _in_step(entries[::2], history, deadline, lambda share: tell(min(share, other.listen(0))))
        while other.finishes is None:
            tell(other.listen(1))
        return [(other.finishes if n % 2 else finishes)[n // 2] for n in range(len(entries))]
    finally:
        helper.kill()
        helper.join()


class _Helper:
    def __init__(self, connection: Connection) -> None:
        self._connection, self._share = connection, 0.0
        self.finishes: list[Finish] | None = None

    def listen(self, seconds: float) -> float:
        while self.finishes is None and wait([self._connection], seconds):
            try:
                news, seconds = self._connection.recv(), 0
            except EOFError:
                raise InputError(
                    "a process of the simulation ended early, perhaps for lack of memory"
                ) from None
            self._share, self.finishes = (1.0, news) if isinstance(news, list) else (news, None)
        return self._share


def _help(entries: Sequence[Entry], history: History, deadline: float, connection: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # it ends at its next word if its parent was killed
    connection.send(_in_step(entries, history, deadline, connection.send))


@contextmanager
def _collecting_seldom() -> Iterator[None]:
    """Each decision makes thousands of short-lived objects, and the collector would walk the history for each."""
    usual = gc.get_threshold()
    gc.set_threshold(50_000, *usual[1:])
    try:
        yield
    finally:
        gc.set_threshold(*usual)


@_collecting_seldom()
def _in_step(entries: Sequence[Entry], history: History, deadline: float, tell: Progress) -> list[Finish]:
    shifts, runs = zip(*(_start(entry, history) for entry in entries), strict=True)
    steps, done = history.opening + history.received + 2 * len(history.loads), 0
    while strides := [stride for run in runs if (stride := next(run, None)) is not None]:
        if time.monotonic() > deadline:
            return [Finish(shift.result, is_whole=False) for shift in shifts]
        before, done = done, done + strides[0]
        if 1000 * done // steps > 1000 * before // steps:
            tell(done / steps)
    return [Finish(shift.result, is_whole=True) for shift in shifts]


def _start(entry: Entry, history: History) -> tuple[Shift | BulkShift, Iterator[int]]:
    if entry.in_bulk:
        bulk = BulkShift(entry.site, entry.policy, entry.forklifts, history)
        return bulk, bulk.steps()
    shift = Shift(entry.site, entry.policy, entry.forklifts, history.receipts[0].at)
    return shift, _steps(shift, history)


def _steps(shift: Shift, history: History) -> Iterator[int]:
    """Pauses now and then, with the number of events since the last pause."""
    for at, events in history.opening_events():
        shift.stock(at, events)
        yield len(events)
    for number, _ in enumerate(shift.work(history.events()), 1):
        if number % _STRIDE == 0:
            yield _STRIDE
