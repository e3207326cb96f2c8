"""Turns pydantic's findings into sentences that name the key and what is allowed."""

import difflib
from collections.abc import Iterator, Sequence
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from config.wording import ENGLISH, Phrase, phrase_of, phrases

_MOST_SHOWN = 8
_SAME_AS = {"model_type": "dict_type", "tuple_type": "list_type"}


def explain(error: ValidationError, model: type[BaseModel], separator: str = "; ") -> str:
    """The findings in English, for a terminal."""
    return separator.join(map(str, each_finding(error, model)))


def findings(error: ValidationError, model: type[BaseModel]) -> Phrase:
    """The findings as one phrase."""
    return as_one(each_finding(error, model))


def as_one(several: Sequence[Phrase]) -> Phrase:
    *earlier, joined = several
    for finding in reversed(earlier):
        joined = Phrase("invalid.joined", first=finding, rest=joined)
    return joined


def each_finding(error: ValidationError, model: type[BaseModel]) -> list[Phrase]:
    """The first few findings, and how many more there are."""
    found = error.errors(include_url=False)
    # A list whose only item is wrong is also reported as too short, which would mislead.
    outer = {finding["loc"][:n] for finding in found for n in range(len(finding["loc"]))}
    found = [f for f in found if f["type"] != "too_short" or f["loc"] not in outer]
    more = [Phrase("invalid.more", n=len(found) - _MOST_SHOWN)] if len(found) > _MOST_SHOWN else []
    return [_with_key(finding, model) for finding in found[:_MOST_SHOWN]] + more


def _with_key(finding: ErrorDetails, model: type[BaseModel]) -> Phrase:
    location = finding["loc"]
    key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
    if finding["type"] == "missing":
        return Phrase("invalid.missing", key=key)
    if finding["type"] == "extra_forbidden":
        allowed = _keys_at(model, location[:-1])
        if close := difflib.get_close_matches(str(location[-1]), allowed, 1):
            return Phrase("invalid.misspelt_key", key=key, meant=close[0], allowed=allowed)
        return Phrase("invalid.unknown_key", key=key, allowed=allowed)
    return Phrase("invalid.at", key=key, finding=fault(finding)) if key else fault(finding)


def fault(finding: ErrorDetails) -> Phrase:
    """What is wrong, without where."""
    kind, limits = _SAME_AS.get(finding["type"], finding["type"]), dict(finding.get("ctx", {}))
    if kind == "value_error":
        return phrase_of(limits["error"])
    if kind == "literal_error" and " or " in limits["expected"]:
        others, _, last = limits["expected"].rpartition(" or ")
        limits["expected"] = Phrase("list.or", items=others, last=last)
    if phrases(ENGLISH).has(f"invalid.{kind}"):
        return Phrase(f"invalid.{kind}", **limits, given=_brief(finding["input"]))
    english = finding["msg"].removeprefix("Input ").removeprefix("String ")
    return Phrase("invalid.other", english=english, given=_brief(finding["input"]))


def _brief(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:57]}..."


def _keys_at(model: type[BaseModel], location: Sequence[int | str]) -> list[str]:
    for part in location:
        fields = {field.alias or name: field for name, field in model.model_fields.items()}
        if isinstance(part, str) and part in fields:
            model = next(_models_in(fields[part].annotation), model)
    return [field.alias or name for name, field in model.model_fields.items()]


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
