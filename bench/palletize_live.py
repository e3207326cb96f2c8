"""The paper's largest case, simulated, sent scan by scan through Mosquitto to an agent that is killed on the way.

Run it from the repository's root: python -m bench.palletize_live
"""

import argparse
import json
import random
import statistics
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from bench.palletize_cases import SIZES, line_of, make_case
from solvers.palletize.problem import Problem
from tests.support.processes import Agent, Device, Mosquitto, coldpick
from tests.support.sites import chamber, site_text

BOXES_PER_TRIP = 30  # How long the simulated forklift takes.
BURST = 10  # Scans on their way when the agent is killed.


def site_tables(case: Problem, labels: Path, replan: bool) -> str:
    products = "".join(
        f'[[products]]\nid = "{name}"\nbox = "{product.box}"\nper_pallet = {product.per_pallet}\n'
        for name, product in case.products.items()
    )
    mixed = ", ".join(f"{box} = {boxes}" for box, boxes in case.mixed_per_pallet.items())
    return (
        f"{chamber(lanes=16, levels=4, depth=6)}{products}"
        '[[scanners]]\nid = "line"\nrole = "palletizing"\noperator = "packer"\n'
        f'[floor]\nrows = {case.grid.rows}\ncolumns = {case.grid.columns}\ngs1_prefix = "9520001"\n'
        f'mixed_per_pallet = {{ {mixed} }}\nlabel_folder = "{labels}"\n'
        f"replan = {str(replan).lower()}\n"
    )


class Packer:
    def __init__(self, device: Device) -> None:
        self.device = device
        self.results: dict[str, dict] = {}
        self.seconds: list[float] = []
        self._sent = self._read = 0

    def send(self, code: str) -> None:
        self._sent += 1
        self.device.publish("scans/line", code)

    def wait(self) -> None:
        self.device.wait(self._all_answered, "the scans' results")

    def scan(self, code: str) -> None:
        started = time.perf_counter()
        self.send(code)
        self.wait()
        self.seconds.append(time.perf_counter() - started)

    def fetch(self) -> None:
        """Scans the loose boxes that were asked for."""
        for result in list(self.results.values())[-BURST:]:
            for _ in range(sum(lot["boxes"] for lot in result.pop("fetch", ()))):
                self.scan(result["product"])

    def _all_answered(self) -> bool:
        for topic, body in self.device.heard[self._read :]:
            self._read += 1
            if topic == "results/line":
                self.results.setdefault(body["id"], body)
        return len(self.results) >= self._sent


def work_shift(case: Problem, agent: Agent, device: Device, kills: int, seed: int) -> Packer:
    rng, line, packer = random.Random(seed), line_of(case, seed), Packer(device)
    bursts = [line[start : start + BURST] for start in range(0, len(line), BURST)]
    fatal = rng.sample(range(len(bursts)), kills)
    for number, burst in enumerate(bursts):
        if number in fatal:
            for code in burst:
                packer.send(code)
            time.sleep(rng.uniform(0, 0.02))
            agent.kill()
            agent.start()
            packer.wait()
            packer.fetch()
        else:
            for code in burst:
                packer.scan(code)
                packer.fetch()
        trip = device.latest["operators/op1/instruction"]
        if trip["task"] and number % (BOXES_PER_TRIP // BURST) == 0:
            # Not waited for: the next scan queues behind the planning of the next trip, as it would at a site.
            device.post("task.confirmed", operator="op1", task=trip["task"])
    return packer


def boxes_on_site(agent: Agent) -> Counter[str]:
    floor = json.loads(coldpick("floor", "show", "--json", *agent.where, check=True).stdout)
    pallets = json.loads(coldpick("stock", "--json", *agent.where, check=True).stdout)
    pallets += [pallet for pallet in floor["pallets"] if pallet["state"] == "open"]
    boxes: Counter[str] = Counter()
    for goods in [*floor["loose"], *(goods for pallet in pallets for goods in pallet["goods"])]:
        boxes[goods["product"]] += goods["boxes"]
    return boxes


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--kills", type=int, default=3)
    options.add_argument("--seed", type=int, default=0)
    options.add_argument("--no-plan", action="store_true", help="Give the agent no production plan.")
    options.add_argument("--replan", action=argparse.BooleanOptionalAction, default=True)
    arguments = options.parse_args()
    case = make_case(SIZES[-1], 6, arguments.seed)
    with tempfile.TemporaryDirectory() as name, Mosquitto(Path(name)).start() as broker:
        site = site_text(site_tables(case, Path(name, "labels"), arguments.replan), broker.port)
        with Agent(Path(name), site).start() as agent, Device(broker.port) as device:
            device.wait_for_agent()
            for product, details in case.products.items():
                device.send("floor.loose_counted", product=product, boxes=details.inventory)
            if not arguments.no_plan:
                device.send("floor.planned", periods=case.arrivals)
            device.send("operator.joined", operator="op1")
            device.wait(lambda: "operators/op1/instruction" in device.latest, "the driver's instruction")
            packer = work_shift(case, agent, device, arguments.kills, arguments.seed)
            found = boxes_on_site(agent)

    results, ms = packer.results.values(), [1000 * seconds for seconds in packer.seconds]
    full = Counter(result["mixed"] for result in results if "pallet" in result)
    owed = Counter({name: case.arriving(name) + product.inventory for name, product in case.products.items()})
    wrong = ((owed - found) + (found - owed)).total()
    p99 = statistics.quantiles(ms, n=100)[-1]
    print(f"{len(results)} scans, {arguments.kills} kills")
    print(
        f"Answered in {statistics.median(ms):.1f} ms (median), {p99:.1f} ms (p99), {max(ms):.0f} ms (worst)"
    )
    print(f"Pallets filled: {full[False]} of one product, {full[True]} mixed")
    print(f"Boxes set aside: {sum('set_aside' in result for result in results)}")
    print(f"Boxes on site: {found.total()} of {owed.total()}; lost or counted twice: {wrong}")
    sys.exit(bool(wrong))


if __name__ == "__main__":
    main()
