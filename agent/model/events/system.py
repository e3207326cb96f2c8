"""What the agent notes about its own running."""

from agent.model.events.base import Day, Event


class AgentStarted(Event):
    """An edit to the site file may have made work possible, so the agent replans before anything else."""

    type = "agent.started"
    internal = True


class DeviceFlooded(Event):
    type = "device.flooded"
    internal = True
    device: str


class DeviceSilenced(Event):
    type = "device.silenced"
    internal = True
    device: str
    minutes: float


class DeviceHeard(Event):
    type = "device.heard"
    internal = True
    device: str


class DayBegan(Event):
    type = "day.began"
    internal = True
    day: Day


class LabelTimedOut(Event):
    type = "label.timed_out"
    internal = True
    scanner: str


class ScansInDoubt(Event):
    type = "scans.in_doubt"
    internal = True
    scans: int


class PatienceEnded(Event):
    type = "task.patience_ended"
    internal = True


class AreaTimeCame(Event):
    type = "area.time_came"
    internal = True
