"""From bytes on disk to text, whichever editor saved them."""

import codecs
from pathlib import Path

from ..errors import Error

MAX_BYTES = 5_000_000

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u200a\u202f", " ")
    | dict.fromkeys("\u2212\u2010\u2011\u2012", "-")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
)


def plain(text: str) -> str:
    """The text with typographic spaces and minus signs as plain ones."""
    return text if text.isascii() else text.translate(_LOOK_ALIKES)


def encoding_of(data: bytes) -> str:
    """The encoding that the bytes are marked with, else UTF-8 if they are that, else Windows'."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        data.decode()
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise Error(f"{path}: cannot be read: {reason}.") from None
    if len(data) > MAX_BYTES:
        raise Error(f"{path}: the file is larger than the limit of {MAX_BYTES // 10**6} MB.")
    return decoded(data, str(path))


def decoded(data: bytes, name: str) -> str:
    """`name` is the file's, for a message."""
    try:
        text = data.decode(encoding_of(data))
    except UnicodeDecodeError:
        raise Error(f"{name}: this is not a text file. Save it as UTF-8.") from None
    return text.replace("\r\n", "\n").replace("\r", "\n")
