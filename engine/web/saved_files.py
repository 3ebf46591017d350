"""A scenario's inputs as the file that `esdkit run --inputs` reads, and back again."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import yaml

from ..errors import FileError, InputError
from ..files.nodes import Keys, Text
from ..files.strict_yaml import parse_yaml
from ..files.text import decoded
from ..model.flattening import flatten
from ..model.scenario import Model
from ..model.sources import with_source
from .address import Address, address_of, is_item

_COMMAND = re.compile(r"# esdkit run (\S+)(.*)")


@dataclass(frozen=True)
class OpenedFile:
    name: str
    text: str
    root: Keys
    #: What the command in its first line says, if it has one.
    scenario: str = ""
    as_printed: bool = False


class _Writer(yaml.SafeDumper):
    """esdkit reads every value as text, so a number needs no quotes."""


def _text(writer: _Writer, text: str) -> yaml.ScalarNode:
    tag = writer.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    is_number = tag.endswith((":int", ":float")) and ":" not in text
    # The reader straightens curly quotes and dashes that stand where YAML's own would.
    style = '"' if re.search("[\n“„‘]", text) else None
    return writer.represent_scalar(tag if is_number else "tag:yaml.org,2002:str", text, style)


_Writer.add_representer(str, _text)


def written(command: str, content: Mapping[str, object], as_printed: bool) -> bytes:
    """A file that starts with the command that runs it."""
    body = yaml.dump(content, Dumper=_Writer, allow_unicode=True, sort_keys=False, width=10_000)
    return f"# esdkit run {command}{' --as-printed' if as_printed else ''}\n{body}".encode()


def file_values(address: Address) -> dict[str, object]:
    sources = address.sources
    return {
        name: {"value": text, "source": sources[name]} if name in sources else text
        for name, text in address.typed.items()
    }


def input_file(scenario: str, address: Address) -> bytes:
    return written(f"{scenario} --inputs FILE", file_values(address), address.as_printed)


def open_file(name: str, content: bytes) -> OpenedFile:
    text = decoded(content, name)
    root = parse_yaml(text, name)
    if not isinstance(root, Keys):
        raise FileError(root.mistake("this is neither an assessment nor a file of inputs"))
    if command := _COMMAND.match(text):
        scenario = command[1] if "--inputs" in command[2] else ""
        return OpenedFile(name, text, root, scenario, "--as-printed" in command[2])
    return OpenedFile(name, text, root)


def inputs_address(model: Model, opened: OpenedFile) -> Address:
    return replace(read_values(model, opened.root), as_printed=opened.as_printed)


def read_values(model: Model, values: Mapping[Text, object]) -> Address:
    """A value that the scenario refuses is kept, so that it can be fixed in its field."""
    found: dict[str, object] = {}
    for key, value in values.items():
        for name, single in _singles(model, key, value):
            if name in found:
                raise FileError(key.mistake(f"{name} is given twice", "Keep one."))
            found[name] = single
    return address_of((n, value) for n, value in found.items() if not _is_blank(model, n, value))


def _is_blank(model: Model, name: str, value: object) -> bool:
    """An item of a list is there even if it has no name."""
    return str(value) == "null" or (not str(value) and not is_item(model, name))


def _singles(model: Model, key: Text, value: object) -> Iterator[tuple[str, object]]:
    try:
        entries = [(name, single) for name, single, _ in flatten(model, {key: value})]
    except InputError:
        if isinstance(value, Mapping) and "value" in value:
            value = with_source(key, value)
        elif not isinstance(value, str):
            raise
        entries = [(str(key), value)]
    for name, single in entries:
        if isinstance(getattr(single, "value", single), list | dict):
            raise FileError(key.mistake(f"{name} takes one value"))
        yield name, single
