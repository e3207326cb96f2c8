"""Reading text files as editors and other programs save them."""

import codecs
from pathlib import Path

from config.errors import InputError

# UTF-32's little-endian mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def is_marked(data: bytes) -> bool:
    return data.startswith((codecs.BOM_UTF8, *(mark for mark, _ in _MARKS)))


def decode(data: bytes) -> str:
    """UTF-8, or what a byte-order mark declares. A legacy code page cannot be told apart, so it is refused."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"line {line} is not UTF-8 text; save it as UTF-8") from None


def encode_like(text: str, original: bytes) -> bytes:
    """With the line ends and the byte-order mark that its editor gave the original."""
    text = text.replace("\n", "\r\n") if "\r\n" in decode(original) else text
    usual = "utf-8-sig" if is_marked(original) else "utf-8"
    return text.encode(next((name for mark, name in _MARKS if original.startswith(mark)), usual))


def read_text(path: Path) -> str:
    try:
        text = decode(path.read_bytes())
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    if "\0" in text:
        raise InputError(f"{path}: this is not UTF-8 text; save it as UTF-8")
    return text.replace("\r\n", "\n").replace("\r", "\n")
