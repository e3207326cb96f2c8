"""The `[planning]` table."""

from datetime import time
from typing import Literal

from pydantic import Field

from config.base import Section


class Planning(Section):
    policy: Literal["coldpick", "grasp", "one-product-a-lane", "abc"] = "coldpick"
    horizon_days: float = Field(7.0, gt=0, le=365)
    nightly_at: time = time(2, 30)
