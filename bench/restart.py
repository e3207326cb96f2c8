"""Seconds from starting the agent to its first instruction: with no compiled kernels, and then with them.

Run it from the repository's root: python -m bench.restart
"""

import argparse
import os
import statistics
import tempfile
import time
from pathlib import Path

from bench.season import chambers
from tests.support.processes import Agent, Device, Mosquitto
from tests.support.sites import site_text

LANES, LEVELS, DEPTH = 12, 4, 6
PALLETS_A_CHAMBER = LANES * LEVELS * (DEPTH - 1)


def fill(office: Device, count: int) -> None:
    for chamber in range(1, count + 1):
        for number in range(PALLETS_A_CHAMBER):
            lane, rest = divmod(number, LEVELS * (DEPTH - 1))
            position, level = divmod(rest, LEVELS)
            pallet, place = f"P{chamber}-{number}", f"{chamber}-A{lane + 1:02}-{level + 1}-{position + 1}"
            office.post("pallet.received", pallet=pallet, product=f"product {lane}")
            last = office.post("pallet.located", pallet=pallet, place=place)
        office.wait(lambda last=last: last["id"] in office.results, "the stock")


def children_seconds() -> float:
    return os.times().children_user + os.times().children_system


def first_instruction(agent: Agent, office: Device, cache: Path, pallet: str) -> tuple[float, float]:
    """Seconds waited, and seconds of processor. A pallet arrives meanwhile, so the answer needs the planner."""
    office.post("pallet.received", pallet=pallet, product="product 0")
    before = office.latest.get("operators/op1/instruction", {}).get("task")
    begun, spent = time.perf_counter(), children_seconds()
    agent.start(env=os.environ | {"NUMBA_CACHE_DIR": str(cache)})
    task = office.instruction(after=before)["task"]
    seconds = time.perf_counter() - begun
    office.send("task.confirmed", operator="op1", task=task)
    agent.kill()
    return seconds, children_seconds() - spent


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--chambers", type=int, default=10)
    parser.add_argument("--restarts", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name, Mosquitto(folder := Path(name)).start() as broker:
        text = site_text(chambers(options.chambers), broker.port)
        with Agent(folder, text).start() as agent, Device(broker.port) as office:
            office.wait_for_agent()
            fill(office, options.chambers)
            office.send("operator.joined", operator="op1")
            assert (
                sum(place != "dock" for place in agent.stock().values())
                == options.chambers * PALLETS_A_CHAMBER
            )
            agent.kill()
            cold, *warm = (
                first_instruction(agent, office, folder / "cache", f"new{number}")
                for number in range(options.restarts + 1)
            )
    print(f"{options.chambers * PALLETS_A_CHAMBER} pallets in {options.chambers} chambers")
    waits, work = zip(*warm, strict=True)
    print(f"Nothing compiled: {cold[0]:.1f} s, with {cold[1]:.1f} s of processor")
    print(
        f"Compiled: median {statistics.median(waits):.1f} s, with {statistics.median(work):.1f} s of processor"
    )
    print(f"Compiled, slowest: {max(waits):.1f} s")


if __name__ == "__main__":
    main()
