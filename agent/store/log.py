"""The event log: everything that arrived, with what was answered."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

from sqlite_utils import Database

from agent.store.rows import Changes

Channel = Literal["events", "scans", "local", "agent"]

# Packet numbers come round again after 65,535 messages; a broker redelivers only its last few.
_REDELIVERY_WINDOW = 1000
_NESTED = ("replies", "changes")


@dataclass(frozen=True)
class Entry:
    seq: int
    logged_at: str
    channel: Channel
    device: str
    event_id: str | None
    type: str | None
    payload: str
    status: str
    reason: str | None
    replies: list[tuple[str, dict[str, Any]]]
    """Topics and bodies, the result first, so that they can be sent again after a crash."""
    changes: Changes
    """Its effect. Replaying these depends on neither the planner, the site file nor the release."""


class EventLog:
    def __init__(self, db: Database) -> None:
        self._db = db

    def next_seq(self) -> int:
        (last,) = self._db.execute("SELECT coalesce(max(seq), 0) FROM events").fetchone()
        return int(last) + 1

    def append(self, entry: Entry, scan_packet: int | None = None) -> None:
        record = vars(entry) | {name: json.dumps(vars(entry)[name], ensure_ascii=False) for name in _NESTED}
        marks = ", ".join(f":{name}" for name in record)
        self._db.execute(f"INSERT INTO events ({', '.join(record)}) VALUES ({marks})", record)
        if scan_packet:
            self._db.execute("INSERT OR REPLACE INTO scan_packets VALUES (?, ?)", [scan_packet, entry.seq])

    def with_id(self, channel: Channel, device: str, event_id: str) -> list[Entry]:
        return list(self._where("device = ? AND event_id = ? AND channel = ?", [device, event_id, channel]))

    def scan_in_packet(self, packet: int) -> Entry | None:
        """Scans have no id, so the MQTT packet number is what tells a redelivery from the next like box."""
        recent = "seq = (SELECT seq FROM scan_packets WHERE packet = ?) AND seq > ?"
        return next(self._where(recent, [packet, self.next_seq() - _REDELIVERY_WINDOW]), None)

    def forget_packets(self) -> None:
        """The broker has lost our session, and numbers its packets afresh."""
        self._db.execute("DELETE FROM scan_packets")

    def latest(self, count: int, *, rejected_only: bool = False) -> list[Entry]:
        condition = "status = 'rejected'" if rejected_only else "1"
        return list(self._where(f"{condition} ORDER BY seq DESC LIMIT ?", [count]))[::-1]

    def _where(self, condition: str, values: list[object]) -> Iterator[Entry]:
        for record in self._db.query(f"SELECT * FROM events WHERE {condition}", values):
            yield Entry(**record | {name: json.loads(record[name]) for name in _NESTED})
