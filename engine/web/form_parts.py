"""The parts that a form is made of, as its templates read them."""

from dataclasses import dataclass

from ..model.variables import Variable
from .fields import Field


@dataclass(frozen=True)
class Alternatives:
    """The ways to answer one question, each a few fields that go together."""

    ways: list[list[Field]]
    #: Further ways, which are folded under `key`.
    others: list[list[Field]]
    key: str
    #: The pick-list that answers it if the user does not.
    supplied_by: str = ""

    @property
    def needed(self) -> bool:
        return any(field.needed and not field.elsewhere for way in self.ways for field in way)

    @property
    def started(self) -> bool:
        return any(field.text for way in (*self.ways, *self.others) for field in way)


@dataclass(frozen=True)
class ItemRow:
    """One item of a list."""

    #: The field for the item's own name.
    label: Field
    #: The fields of its row: the easiest way to meet each need.
    main: list[Field]
    #: Each question that has other ways, with the row's own way first.
    instead: list[Alternatives]
    more: list[Field]
    lists: list["ListRows"]


@dataclass(frozen=True)
class ListRows:
    """One list, with a row for each item."""

    name: str
    variable: Variable
    items: list[ItemRow]
    #: The flat name of the item that the button adds.
    next: str


@dataclass(frozen=True)
class Fold:
    """Fields under a heading that opens. While it is closed, only those in use are sent."""

    title: str
    key: str
    size: int
    is_open: bool
    fields: list[Field]


@dataclass(frozen=True)
class InputForm:
    """The top of a form."""

    first: list[Alternatives]
    lists: list[ListRows]
    #: The fields of each group, such as each substance that the items hold.
    groups: dict[str, list[Field]]


@dataclass(frozen=True)
class ScenarioForm:
    top: InputForm
    sections: dict[str, list[Field]]
    folds: list[Fold]
    #: What the address holds and no other field shows.
    unplaced: list[Field]
