"""The policies by name. Numba is imported only for one that needs it, so the page's process does without."""

from typing import Final

from solvers.errors import ProblemError
from solvers.rack.lanes import DOCK, Lane, Slot
from solvers.rack.live.customary import Abc, OneProductALane
from solvers.rack.live.situation import Policy, Situation, Stay

POLICIES: Final = ("coldpick", "grasp", "one-product-a-lane", "abc")


def make_policy(name: str, horizon_days: float = 7.0) -> Policy:
    match name:
        case "coldpick":
            from solvers.rack.live.rolling import RollingGrasp

            return RollingGrasp()
        case "grasp":
            from solvers.rack.live.grasp import Grasp

            return Grasp(horizon_days)
        case "one-product-a-lane":
            return OneProductALane()
        case "abc":
            return Abc()
    raise ProblemError(f"there is no policy {name!r}; choose from {', '.join(POLICIES)}")


def warm_up(policy: Policy) -> None:
    """Compiles or loads the policy's kernels, so that no driver waits for that."""
    stays = [
        Stay("back", Slot("A", 1, 1), "x", 1.0),
        Stay("front", Slot("A", 1, 2), "x", 2.0, 1.0),
        Stay("new", DOCK, "x", 3.0, 1.0),
    ]
    situation = Situation([Lane("A", 2, 2), Lane("B", 2, 2), Lane("C", 1, 2)], stays)
    policy.store(situation, ["new"], 0)
    policy.retrieve(situation, ["back"], 0)
