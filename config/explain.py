"""Turns pydantic's findings into sentences that name the key and what is allowed."""

import difflib
from collections.abc import Iterator, Sequence
from typing import Any, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

_MOST_SHOWN = 8


def explain(error: ValidationError, model: type[BaseModel], separator: str = "; ") -> str:
    findings = error.errors(include_url=False)
    # A list whose only item is wrong is also reported as too short, which would mislead.
    outer = {finding["loc"][:n] for finding in findings for n in range(len(finding["loc"]))}
    findings = [f for f in findings if f["type"] != "too_short" or f["loc"] not in outer]
    sentences = [_sentence(finding, model) for finding in findings[:_MOST_SHOWN]]
    if len(findings) > _MOST_SHOWN:
        sentences.append(f"and {len(findings) - _MOST_SHOWN} more")
    return separator.join(sentences)


def _sentence(finding: ErrorDetails, model: type[BaseModel]) -> str:
    location, kind = finding["loc"], finding["type"]
    key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in location).lstrip(".")
    if kind == "missing":
        return f"{key} is missing"
    if kind == "extra_forbidden":
        allowed = _keys_at(model, location[:-1])
        hint = "".join(
            f" (did you mean {k}?)" for k in difflib.get_close_matches(str(location[-1]), allowed, 1)
        )
        return f"{key} is not a known key{hint}; allowed: {', '.join(allowed)}"
    if kind == "value_error":
        message = finding["msg"].removeprefix("Value error, ")
    elif kind in ("model_type", "dict_type"):
        message = f"should be a table of keys and values, not {_brief(finding['input'])}"
    elif kind in ("tuple_type", "list_type"):
        message = f"should be a list, not {_brief(finding['input'])}"
    elif kind in ("too_short", "too_long"):
        limit = finding["ctx"]["min_length" if kind == "too_short" else "max_length"]
        message = f"should list at {'least' if kind == 'too_short' else 'most'} {limit}"
    else:
        message = finding["msg"].removeprefix("Input ").removeprefix("String ")
        message += f", not {_brief(finding['input'])}"
    return f"{key}: {message}" if key else message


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
