"""A packer on the palletizing floor, who scans boxes and is told where each goes."""

from dataclasses import dataclass, field
from itertools import groupby

from voice.dialogue.base import ALWAYS, YES_NO, Dialogue, Guard, State
from voice.dialogue.language import Language, sentences
from voice.dialogue.turn import Ask, Message
from voice.hearing.listener import Grammar

_COMMANDS = frozenset({"undo", "close"})


@dataclass
class PackerState(State):
    backlog: list[Message] = field(default_factory=list)
    last_said: str = ""


class PackerDialogue(Dialogue[PackerState]):
    vocabulary = ALWAYS | YES_NO | _COMMANDS

    def __init__(self, language: Language, state: PackerState) -> None:
        super().__init__(language, state)
        self._closing = False
        self._last_cell: tuple[int, int] | None = None

    def repeat(self) -> None:
        super().repeat()
        if self.ask is Ask.IDLE:
            self._remarks.append(self.state.last_said or self.language.say("scan_a_box"))

    def _answered(self) -> None:
        super()._answered()
        # What is being said may be where a box goes, which is not said again by itself.
        self._interrupted = self._guard is not None or self._closing

    def _ask(self) -> Ask:
        return Ask.CELL if self._closing else Ask.WAIT if self.state.unanswered else Ask.IDLE

    def _grammar(self) -> Grammar:
        return Grammar(frozenset({"no"}), digits=2) if self._closing else Grammar(_COMMANDS)

    def _situation(self) -> object:
        return None

    def _prompt(self) -> str:
        return self.language.say("ask_cell") if self._closing else ""

    def _help(self) -> str:
        return "help_cell" if self._closing else "help_packer"

    def _heard(self, reply: str) -> None:
        self._closing, self._last_cell = reply == "close", None
        if reply == "undo":
            self._guard = Guard(self.language.say("sure_undo_box"), {"type": "box.undone"})
        elif reply.isdigit():
            cell = {"row": int(reply[0]), "column": int(reply[1])}
            self._guard = Guard(
                self.language.say("sure_close", **cell), {"type": "floor.pallet_closed", **cell}
            )

    def _commit(self, event: Message) -> None:
        self._send(event)

    def _notice(self, message: Message) -> None:
        # After another scan, "the last box" is no longer the one the packer was asked about.
        if self._guard or self._closing:
            self._guard, self._closing = None, False
            self._remark("cancelled")
        self.state.backlog.append(message)

    def _result(self, event: Message, *, accepted: bool) -> None:
        if not accepted:
            self._remark("nothing_to_undo" if event["type"] == "box.undone" else "nothing_to_close")

    def _use_silence(self) -> None:
        """Says the notices that came meanwhile, in order, with a run of boxes for one pallet as one."""
        if not self.state.backlog:
            return
        in_full = []
        for cell, run in groupby(self.state.backlog, _cell_of_plain_box):
            texts = [message["text"] for message in run]
            if cell is None:
                full = short = sentences(*texts)
            else:
                count = self.language.boxes(len(texts)) if len(texts) > 1 else ""
                full = sentences(count, texts[0])
                short = (
                    sentences(count, self.language.say("same_pallet")) if cell == self._last_cell else full
                )
            self._remarks.append(short)
            in_full.append(full)
            self._last_cell = cell
        self.state.backlog, self.state.last_said = [], sentences(*in_full)


def _cell_of_plain_box(message: Message) -> tuple[int, int] | None:
    if message.get("kind") == "box_placed" and not message.get("new_pallet"):
        return message.get("row", 0), message.get("column", 0)
    return None
