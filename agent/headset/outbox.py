"""Events on their way to the agent: one at a time, in order, each repeated until its result comes."""

import time
import uuid

from agent.headset.radio import Radio
from voice.dialogue.turn import Link, Message

# The broker keeps what is sent to a stopped agent, so there is little point in repeating it.
_SECONDS_TO_RETRY = {Link.UP: 3.0, Link.NO_AGENT: 60.0}


class Outbox:
    """`events` is the list that is kept on disk. An event keeps its id, so the agent applies it once."""

    def __init__(self, events: list[Message], operator: str, radio: Radio) -> None:
        self._events, self._operator, self._radio = events, operator, radio
        self._attempt: object = None
        self._sent_at = 0.0

    def add(self, event: Message) -> None:
        self._events.append({"id": uuid.uuid4().hex, "operator": self._operator, **event})

    def answered(self, event_id: object) -> Message | None:
        """The event that this result is for, unless it was answered before."""
        return self._events.pop(0) if self._events and self._events[0]["id"] == event_id else None

    def send(self) -> None:
        link, now = self._radio.link, time.monotonic()
        if not self._events or link is Link.NO_NETWORK:
            return
        attempt = (self._events[0]["id"], self._radio.connections)
        if attempt != self._attempt or now - self._sent_at > _SECONDS_TO_RETRY[link]:
            self._attempt, self._sent_at = attempt, now
            self._radio.send(self._events[0])
