"""No list of headings is complete, so a column that is not used is judged by what it looks like."""

import re
from collections.abc import Callable, Iterator

from agent.adapters.sheets.reading.cells import Value, folded
from agent.adapters.sheets.reading.columns import Look
from agent.adapters.sheets.reading.dates import looks_like_date
from agent.adapters.sheets.reading.mapping import Source
from agent.adapters.sheets.reading.numbers import looks_like_number
from agent.adapters.sheets.reading.vocabulary import any_of, hints_at, phrases, spelling


def _among(*meanings: str, also: str = "") -> Callable[[Value], bool]:
    words = {*also.split(), *meanings}.union(*(phrases(meaning, "words") for meaning in meanings))
    return lambda cell: folded(str(cell)) in words


_is_unit = _among(
    *("pallets", "boxes", "kg", "lb"),
    also="""cajas un und unid unidad unidades ud uds ea each pc pcs pza st bolsa bolsas bag bags saco sacos master pack
    bin bins tote totes bandeja bandejas tray trays tambor tambores drum drums balde baldes pail pails""",
)
_is_free = _among("free")
_is_status = _among("free", "held", "open", "closed", also="retenido cerrado")
_is_flag = _among("yes", "no", also="si")
_is_no = _among("no", "free")
_HOLD = re.compile(rf"\b({any_of(phrases('hold_stems'))}|hold\b|held\b)")
_LOT = re.compile(r"(l|lt|lot|lote|batch) ?\d")
_LEGAL_FORM = re.compile(rf" {any_of(phrases('legal_forms'))}$")
_TAX_NUMBER = re.compile(r"\d{1,2}\.?\d{3}\.?\d{3}-[\dkK]")
_LONG_CODE = re.compile(r"0*[1-9]\d{6,}|0+[1-9]\d{3,}")
_CODED_DATE = re.compile(r"[23]\d(0[1-9]|1[0-2])[0-3]\d|20\d\d-?[WS][0-5]\d")
_MOST_GROUPS = 12
_OTHER_GROUPS = ("grouping", "site", "owner", "company", "other_party", "unit")
_ISSUED = {spelling(heading).words for heading in phrases("issued")}


def says_hold(text: str) -> bool:
    return bool(_HOLD.search(folded(text)))


def speaks_of_hold(source: Source) -> bool:
    """A sheet with one status may hold pallets in another column: "Bloq. SAG", a remark, or a store's name."""
    if hints_at(source.text, "hold") and not all(map(_is_no, source.cells)):
        return True
    texts = [cell for cell in source.cells if isinstance(cell, str)]
    is_verdict = 1 < len(source.cells) < 10 and 0 < sum(map(_is_free, texts)) < len(source.cells)
    return (is_verdict and not hints_at(source.text, "remark")) or any(map(says_hold, texts))


def looks_of(source: Source) -> Iterator[Look]:
    """What its heading or its cells suggest that the column holds, the likeliest first."""
    heading, cells = source.text, source.cells[:200]
    if not cells or spelling(heading).words in _ISSUED:
        return
    is_number = source.mostly(_is_number)
    if is_number and hints_at(heading, "money"):
        if not hints_at(heading, "price") and source.mostly(_could_be_on_a_pallet):
            yield "quantity"
        if not source.mostly(_is_written_date):
            return
    is_remark = hints_at(heading, "remark")
    if source.mostly(_is_date) or any(map(_tells_of_date if is_remark else _is_written_date, cells)):
        if hints_at(heading, "expiry") or not hints_at(heading, "other_date"):
            yield "date"
        if source.mostly(_is_written_date):
            return
    yield from _plain_looks(source, is_number)
    # One number all the way down a column headed "Bodega" is the warehouse's code.
    is_our_code = len(cells) == 1 and hints_at(heading, "site")
    if hints_at(heading, "company") and not (is_our_code and is_number):
        yield "owner"
    if is_remark and source.mostly(_could_be_on_a_pallet):
        yield "quantity"
    is_harmless = is_remark or is_our_code or hints_at(heading, "unused") or hints_at(heading, "price")
    if not is_harmless or hints_at(heading, "spare"):
        yield from _faint_looks(source, is_number)


def _plain_looks(source: Source, is_number: bool) -> Iterator[Look]:
    """These count even under a heading that seems harmless."""
    heading = source.text
    if hints_at(heading, "status") or source.mostly(_is_status):
        yield "status"
    if source.mostly(_is_unit if hints_at(heading, "remark") else _begins_with_unit):
        yield "unit"
    if hints_at(heading, "lot") or source.mostly(lambda cell: _LOT.match(folded(str(cell)))):
        yield "lot"
    if is_number and hints_at(heading, "pallet"):
        yield "per_pallet"
    if is_number and hints_at(heading, "shelf_life"):
        yield "min_days"
    if hints_at(heading, "owner") or (source.mostly(_is_firm) and not hints_at(heading, "other_party")):
        yield "owner"
    if hints_at(heading, "quantity"):
        yield "quantity"


def _faint_looks(source: Source, is_number: bool) -> Iterator[Look]:
    """These count only where the heading does not say what else the column is."""
    heading, words = source.text, [folded(str(cell)) for cell in source.cells[:200]]
    if hints_at(heading, "unit") and not is_number:
        yield "unit"
    if hints_at(heading, "date") and not hints_at(heading, "other_date"):
        yield "date"
    if all(_is_flag(word) or re.fullmatch("([a-z][0-9]?)?", word) for word in words):
        yield "status"
    if is_number and source.mostly(lambda cell: not _LONG_CODE.fullmatch(str(cell))):
        yield "quantity"
    # A few words that sort the rows into groups.
    is_sorted = 1 < len(words) <= _MOST_GROUPS and all(re.fullmatch("[a-z]+( [a-z]+){0,2}", w) for w in words)
    if is_sorted and not any(hints_at(heading, name) for name in _OTHER_GROUPS):
        yield "status"
        if min(map(len, words)) > 3:
            yield "owner"


def _is_number(cell: Value) -> bool:
    """SAP writes the sign last."""
    return looks_like_number(cell.removesuffix("-") if isinstance(cell, str) else cell)


def _could_be_on_a_pallet(cell: Value) -> bool:
    """As boxes or kilos: below 3,000."""
    return _is_number(cell) and bool(
        re.fullmatch(r"(\d{1,3}([.,]\d+)?|[12][.,]?\d{3}([.,]\d\d?)?)\D*", str(cell))
    )


def _begins_with_unit(cell: Value) -> bool:
    return _is_unit(re.split("[ 0-9]", folded(str(cell)))[0])


def _is_firm(cell: Value) -> bool:
    return bool(_LEGAL_FORM.search(folded(str(cell))) or _TAX_NUMBER.fullmatch(str(cell)))


def _is_written_date(cell: Value) -> bool:
    return looks_like_date(cell, as_number=False)


def _tells_of_date(cell: Value) -> bool:
    """As in "Vence 31/05/2035"."""
    return hints_at(str(cell), "date") and _is_written_date(str(cell).rpartition(" ")[2])


def _is_date(cell: Value) -> bool:
    """Also Excel's day numbers, a label's YYMMDD, and a week."""
    return looks_like_date(cell) or bool(_CODED_DATE.fullmatch(str(cell)))
