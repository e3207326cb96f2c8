"""Asking a driver where they put a pallet instead: the lane by its sign, then the level and position."""

from collections.abc import Sequence
from dataclasses import dataclass

from voice.dialogue.language import Language
from voice.dialogue.turn import Ask
from voice.hearing.listener import Grammar


@dataclass(frozen=True)
class Lane:
    name: str
    check: str
    levels: int
    depth: int


@dataclass
class Diversion:
    """`lanes` are the site's. Check digits mean a lane of `chamber`; a scanned sign may be of any."""

    lanes: Sequence[Lane]
    chamber: str | None
    lane: Lane | None = None
    level: int | None = None
    place: str | None = None

    @property
    def ask(self) -> Ask:
        return Ask.WHERE if self.lane is None else Ask.LEVEL if self.level is None else Ask.POSITION

    @property
    def grammar(self) -> Grammar:
        if self.lane is None:
            return Grammar(frozenset({"no", "dock", "aisle"}), len(self.lanes[0].check))
        return Grammar(frozenset({"no"}), 1 if self.level is None else len(str(self.lane.depth)))

    def prompt(self, language: Language) -> str:
        if self.ask is Ask.POSITION and self.grammar.digits > 1:
            return language.say("ask_deep_position")
        return language.say(f"ask_{self.ask.name.lower()}")

    def heard(self, reply: str) -> bool:
        """False if there is no such place. `place` is set once it is known in full."""
        if not reply.isdigit():
            self.place = reply
        elif self.lane is None:
            here = (lane for lane in self.lanes if lane.name.startswith(f"{self.chamber}-"))
            self.lane = next((lane for lane in here if lane.check == reply), None)
            return self.lane is not None
        elif not 1 <= int(reply) <= (self.lane.levels if self.level is None else self.lane.depth):
            return False
        elif self.level is None:
            self.level = int(reply)
        else:
            self.place = f"{self.lane.name}-{self.level}-{int(reply)}"
        return True

    def scanned(self, name: str | None) -> bool:
        self.lane, self.level = next((lane for lane in self.lanes if lane.name == name), None), None
        return self.lane is not None
