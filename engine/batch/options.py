"""How a table is to be read, and how a message tells the user to change that."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ..errors import Error, quoted
from ..files.shell import shell_word


@dataclass(frozen=True)
class BatchOptions:
    #: From a name, with perhaps a unit in brackets, to a header; or to "" for no column.
    columns: Mapping[str, str] = field(default_factory=dict)
    want: Sequence[str] = ()
    sheet: str = ""
    encoding: str = ""
    decimal: str = ""
    #: The page has fields in place of options, and a drop-down for each column.
    on_page: bool = False
    #: Python has arguments in place of options.
    in_python: bool = False
    #: Whether a warning that holds for every row is also written in every row.
    every_warning: bool = False

    def __post_init__(self) -> None:
        if self.decimal not in ("", ".", ","):
            raise Error(f'The decimal mark is "." or ",", and not {quoted(self.decimal)}.')

    def called(self, option: str) -> str:
        """What the user knows an option as."""
        if self.in_python:
            return f"the argument {option}"
        return f"the {option} field" if self.on_page else f"--{option}"

    def to_map_a_column(self) -> str:
        if self.in_python:
            return "with columns={NAME: HEADER}"
        return "in its drop-down" if self.on_page else "with --column NAME=HEADER"

    def to_give_lists(self) -> str:
        how = "among the inputs" if self.in_python else "with --inputs FILE"
        return f"A row is one run, not an item of a list. Give lists {how}."

    def to_feed(self, name: str, header: str) -> str:
        header = " ".join(header.split())
        if self.on_page:
            return f"choose {name} for {quoted(header)} in its drop-down"
        if self.in_python:
            return f"add columns={ {name: header} }"
        # Always in quotes, so that a full stop after it is plainly not part of it.
        word = shell_word(f"{name}={header}")
        return f"add --column {word}" if word[0] in "\"'" else f'add --column "{word}"'

    def to_state_unit(self, name: str, header: str) -> str:
        if self.on_page:
            return "end the header with its unit in brackets"
        return f"state the unit: {self.to_feed(f'{name} [UNIT]', header)}"

    def to_leave_alone(self, name: str) -> str:
        if self.on_page:
            return "rename the column"
        if self.in_python:
            return f"leave the column alone with columns={ {name: ''} }"
        return f"leave the column alone with --column {shell_word(f'{name}=')}"
