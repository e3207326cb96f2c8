"""Packs one vehicle from a supply of boxes, keeping the blocks from one search to the next."""

from typing import Self

import numpy as np

from solvers.cargo.kernels.layout import unfold
from solvers.cargo.kernels.records import BOX, Array
from solvers.cargo.layout import EMPTY
from solvers.cargo.search.catalogue import Catalogue
from solvers.cargo.search.job import run_beam
from solvers.cargo.search.style import Style
from solvers.cargo.shapes import Hold, Shapes

# More choice than this hardly fills a vehicle better, and slows the search.
_AMPLE_KINDS = 150
_AMPLE_LOADS = 2.5


class Packer:
    """Belongs to one thread. `prices` weigh each shape's volume, so that awkward boxes can be urged in early."""

    def __init__(self, shapes: Shapes, halt: Array, rng: np.random.Generator) -> None:
        self.shapes, self.halt, self.rng = shapes, halt, rng
        self.style = Style.with_effort(0)
        self.prices = np.ones(len(shapes))
        self._catalogue: Catalogue | None = None

    @classmethod
    def hasty(cls, shapes: Shapes) -> Self:
        """One that gives the first load it finds."""
        return cls(shapes, np.ones(1, np.uint8), np.random.default_rng(0))

    def pack(self, hold: Hold, *levels: Array) -> Array:
        """Each level counts boxes by shape. One box of a level matters more than all those of later levels."""
        supply = np.concatenate([self._worth_offering(hold, level) for level in levels])
        if not supply.any() or hold.free_volume <= 0:
            return EMPTY
        catalogue = self._catalogue
        if catalogue is None or not catalogue.serves(supply, hold.room, self.style.blocks):
            catalogue = self._catalogue = None  # freed first: it can be large
            catalogue = self._catalogue = Catalogue(self.shapes, supply, hold.room, self.style.blocks)
        stock, prices = supply[catalogue.kinds], self.prices[catalogue.shape_of]
        placed = run_beam(self.shapes, hold, catalogue, stock, prices, self.style, self.halt)
        layout = np.zeros(catalogue.blocks["boxes"][placed["block"]].sum(), BOX)
        unfold(placed, catalogue.blocks, catalogue.shape_of, np.empty((len(layout) + 1, 4), np.int64), layout)
        return layout

    def _worth_offering(self, hold: Hold, counts: Array) -> Array:
        present = np.flatnonzero(counts)
        volume = self.shapes.volume[present]
        offered = np.zeros_like(counts)
        offered[present] = np.minimum(counts[present], hold.volume * (1 + 1e-12) // volume)
        if len(present) > _AMPLE_KINDS:
            order = np.argsort(-self.prices[present] * self.rng.uniform(0.5, 1, len(present)))
            ample = np.searchsorted(np.cumsum((offered[present] * volume)[order]), _AMPLE_LOADS * hold.volume)
            offered[present[order[max(ample + 1, _AMPLE_KINDS) :]]] = 0
        return offered
