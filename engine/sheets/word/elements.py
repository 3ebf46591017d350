"""The XML of a Word document, for what python-docx has no call for."""

import re
from typing import Any

from docx.oxml.ns import qn
from docx.oxml.parser import OxmlElement

_NOT_IN_XML = re.compile("[\x00-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def element(tag: str, *children: Any, **attributes: object) -> Any:
    """Attributes have the tag's prefix. A child that is None is left out."""
    prefix = tag.partition(":")[0]
    made = OxmlElement(tag)
    for name, value in attributes.items():
        made.set(qn(f"{prefix}:{name}"), str(value))
    made.extend(child for child in children if child is not None)
    return made


def text_element(tag: str, text: str) -> Any:
    made = OxmlElement(tag)
    made.text = storable(text)
    made.set(qn("xml:space"), "preserve")
    return made


def storable(text: str) -> str:
    """On one line, and without the characters that XML cannot hold."""
    return _NOT_IN_XML.sub("", re.sub(r"[ \t\r\n\f\v]+", " ", text))


def field(instruction: str, shown: str) -> list[Any]:
    """The runs of a field such as PAGE. `shown` stands until the program works it out."""
    return [*field_start(instruction), element("w:r", text_element("w:t", shown)), field_end()]


def field_start(instruction: str) -> list[Any]:
    return [
        element("w:r", element("w:fldChar", fldCharType="begin")),
        element("w:r", text_element("w:instrText", f" {instruction} ")),
        element("w:r", element("w:fldChar", fldCharType="separate")),
    ]


def field_end() -> Any:
    return element("w:r", element("w:fldChar", fldCharType="end"))
