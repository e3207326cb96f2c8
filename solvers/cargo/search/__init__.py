"""The default method: block building with beam search, on every core."""

import os
import time
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait

import numpy as np

from solvers.cargo.dispatch import Dispatch, Trip
from solvers.cargo.search.worker import Best, Worker
from solvers.watch import Watch

MOST_THREADS = 4
# Even with no time at all, the first plan gets this long.
FIRST_PLAN_SECONDS = 3.0
_TICK_SECONDS = 0.02


def search(dispatch: Dispatch, deadline: float, seed: int, watch: Watch) -> Best:
    best = Best(dispatch, lambda trips: watch.report(summary(dispatch, trips)))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    rngs = np.random.default_rng(seed).spawn(min(cores, MOST_THREADS))
    workers = [Worker(dispatch, best, rng, deadline) for rng in rngs]
    grace = time.monotonic() + FIRST_PLAN_SECONDS

    def overdue() -> bool:
        return time.monotonic() >= (grace if watch.stopped else max(grace, deadline))

    workers[0].first_pass(overdue)
    if time.monotonic() >= deadline or watch.stopped:
        return best
    with ThreadPoolExecutor(len(workers)) as pool:
        running = [pool.submit(worker.improve) for worker in workers]
        try:
            while time.monotonic() < deadline and not watch.stopped:
                if wait(running, _TICK_SECONDS, FIRST_EXCEPTION).done:
                    break
        finally:
            best.halt[0] = 1
    for future in running:
        future.result()
    return best


def summary(dispatch: Dispatch, trips: list[Trip]) -> str:
    loaded = dispatch.loaded(trips)
    room = sum(dispatch.holds[trip.vehicle].free_volume for trip in trips)
    share = loaded @ dispatch.volume / room if room > 0 else 0
    left = ((dispatch.counts - loaded) * ~dispatch.extra).sum()
    return f"{len(trips)} vehicle{'s' * (len(trips) != 1)}, {100 * share:.1f} % of volume, {left} boxes left"
