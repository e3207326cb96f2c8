"""The base of every table in the site file, and the kinds of name they share with events."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, ConfigDict, StrictInt, StrictStr

Language = Literal["en", "es"]
LONGEST_NAME = 100


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


def _name(text: str) -> str:
    text = text.strip()
    if not 1 <= len(text) <= LONGEST_NAME:
        raise ValueError(f"should have 1 to {LONGEST_NAME} characters")
    if not text.isprintable():
        raise ValueError(f"should have no control or invisible characters, as {text!r} has")
    return text


def _topic_level(text: str) -> str:
    if re.search("[/+#]", text):
        raise ValueError(f"is part of an MQTT topic, so it cannot hold /, + or #, as {text!r} does")
    return text


Name = Annotated[StrictStr, AfterValidator(_name)]
TopicName = Annotated[Name, AfterValidator(_topic_level)]
Whole = StrictInt


def require_unique(what: str, values: Iterable[str]) -> None:
    for value, times in Counter(values).items():
        if times > 1:
            raise ValueError(f"{what} {value!r} is given {times} times; each must be different")
