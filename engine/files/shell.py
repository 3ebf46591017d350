"""Writing a command that can be pasted into a POSIX shell, cmd.exe and PowerShell alike.

Double quotes are the only ones that all three know.
"""

import re
import shlex
import sys
from collections.abc import Iterable

# zsh expands a leading =, and PowerShell splits a word such as -a.b in two.
_NEEDS_NO_QUOTES = re.compile(r"--?[a-z][a-z-]*|[\w./][\w./:=+-]*", re.ASCII)
#: What a POSIX shell or PowerShell acts on even between double quotes.
_ACTIVE_IN_QUOTES = re.compile(r'["“”„$`\n]|!(?![ =]|\Z)|\\(\\|\Z)')
#: cmd.exe replaces %NAME% even between double quotes, and leaves any other per cent sign alone.
_CMD_VARIABLE = re.compile(r"%([A-Za-z_][\w()]*(?::[^%]*)?)(?=%)")


def command_line(words: Iterable[str]) -> str:
    return " ".join(map(shell_word, words))


def shell_word(word: str) -> str:
    """The word, quoted for all three shells, or else for the usual shell of this system."""
    if _NEEDS_NO_QUOTES.fullmatch(word):
        return word
    if not _ACTIVE_IN_QUOTES.search(word) and not _CMD_VARIABLE.search(word):
        return f'"{word}"'
    return _for_cmd(word) if sys.platform == "win32" else shlex.quote(word)


def _for_cmd(word: str) -> str:
    # A quote after the per cent sign makes the name one that no variable has.
    pieces = _CMD_VARIABLE.sub("%\0\\1", word).split("\0")
    # Backslashes count double before a quote. A quote is doubled, since \" would end the quoting.
    doubled = (re.sub(r'(\\+)(?="|\Z)', r"\1\1", piece).replace('"', '""') for piece in pieces)
    first, *others = doubled
    return f'"{first}' + "".join(f'"{piece[0]}"{piece[1:]}' for piece in others) + '"'
