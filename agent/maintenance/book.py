"""The rules for what the agent notes about its box."""

from collections.abc import Callable
from typing import Any

from agent.events.base import Event, Outcome
from agent.warehouse.state import Warehouse

RULES: dict[type[Event], Callable[[Warehouse, Any], Outcome | None]] = {}
