"""The settings form's rows, to and from the values of a site file."""

import re
from collections.abc import Mapping
from itertools import zip_longest
from typing import Any

from starlette.datastructures import FormData

from config.editing import KEYS, WAS, Row, Settings
from config.wording import ENGLISH, WordedError, phrases

Rows = dict[str, list[dict[str, str]]]
"""By table, as they are typed. A rack's row also names its chamber."""

FIELDS = KEYS | {"racks": ("chamber", *KEYS["racks"])}
_NUMBERS = {"aisle_slots", "lanes", "levels", "depth", "length", "width", "max_weight", "max_height"}


def label_of(table: str, key: str) -> str:
    """The code of a field's label."""
    own = f"settings.{table}.{key}"
    return own if phrases(ENGLISH).has(own) else f"settings.key.{key}"


def rows_of(settings: Settings) -> Rows:
    racks = [
        rack | {"chamber": chamber["id"]} for chamber in settings["chambers"] for rack in chamber["racks"]
    ]
    tables = settings | {"racks": racks, "spreadsheets": [settings["spreadsheets"]]}
    return {
        name: [
            {key: _typed(row.get(key, "")) for key in keys} | {WAS: _typed(row.get("id", ""))}
            for row in tables[name]
        ]
        for name, keys in FIELDS.items()
    }


def rows_in(form: FormData) -> Rows:
    rows: Rows = {}
    for name, shown in FIELDS.items():
        keys = (*shown, WAS)
        columns = ([str(value).strip() for value in form.getlist(f"{name}.{key}")] for key in keys)
        rows[name] = [dict(zip(keys, values, strict=True)) for values in zip_longest(*columns, fillvalue="")]
    return rows


def settings_of(rows: Rows) -> Settings:
    """What is no number is passed on as text, for the site file's own check to name."""
    tables = {name: [_row(row) for row in typed] for name, typed in rows.items()}
    chambers = {chamber.get("id"): chamber.setdefault("racks", []) for chamber in tables["chambers"]}
    for rack in tables.pop("racks"):
        if (chamber := rack.pop("chamber", "")) not in chambers:
            raise WordedError("settings.no_chamber", rack=rack.get("id", ""), chamber=chamber)
        chambers[chamber].append(rack)
    return {**tables, "spreadsheets": next(iter(tables["spreadsheets"]), {})}


def _typed(value: Any) -> str:
    if isinstance(value, list):
        return " / ".join(map(_typed, value))
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def _row(typed: Mapping[str, str]) -> Row:
    return {key: _numbers(text) if key in _NUMBERS else text for key, text in typed.items() if text}


def _numbers(text: str) -> object:
    parts = [_number(part.strip()) for part in text.split("/")]
    return parts if len(parts) > 1 else parts[0]


def _number(text: str) -> object:
    if re.fullmatch("[0-9]{1,9}", text):
        return int(text)
    # With three digits after it, the mark may be a thousands separator.
    return float(text.replace(",", ".")) if re.fullmatch("[0-9]{1,9}[.,][0-9]{1,2}", text) else text
