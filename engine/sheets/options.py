"""What the person who asks for a sheet may say about it."""

from dataclasses import dataclass, replace

from .document import Sheet
from .equations import IN_WORD, NARROW, WIDE


@dataclass(frozen=True)
class SheetOptions:
    title: str = ""
    author: str = ""
    #: Whether to show a model's constants and inner steps too.
    unfold: bool = False
    #: For LaTeX: the body alone.
    fragment: bool = False
    #: The width in ems that equations are broken for.
    room: float = WIDE

    def for_format(self, suffix: str) -> "SheetOptions":
        return replace(self, room=room_for(suffix, self.fragment))

    def signed(self, sheet: Sheet) -> Sheet:
        """With this title and author. The sheet's own title moves to the line below."""
        if title := self.title.strip():
            sheet = replace(sheet, title=title, subtitle=f"{sheet.title}. {sheet.subtitle}")
        return replace(sheet, author=self.author.strip() or sheet.author)


PLAIN = SheetOptions()


def room_for(suffix: str, fragment: bool = False) -> float:
    if suffix == ".docx":
        return IN_WORD
    return NARROW if fragment else WIDE
