"""An assessment as an address, and as the file that the command line reads.

`use:NAME` holds a use's scenario, `title:NAME` and `about:NAME` its texts, and `file:KEY` the texts
of the whole. Values go by the names that they have on the command line.
"""

from collections.abc import Mapping
from dataclasses import replace

from ..assessment.starter import use_name
from ..errors import FileError
from ..files.nodes import Keys
from ..model.names import in_instance, use_of
from ..registry.assessments import section_of
from ..registry.documents import parse_assessment
from ..registry.instances import instance_name
from ..registry.substance import TEXTS
from .address import Address, Pairs, by_kind
from .catalogue import Catalogue, NotFound
from .saved_files import OpenedFile, file_values, read_values, written

_FILE_TEXTS = ("author", "date", "about")
_USE_TEXTS = ("title", "about")


def usual_title(address: Address) -> str:
    substance = address.text("file", "name")
    return f"Assessment of {substance}" if substance else "Assessment"


def after_buttons(pairs: Pairs) -> Pairs:
    """With the use that was to be added, and without the one that was to be removed."""
    kinds = by_kind(pairs)
    pressed = dict(kinds.get("do", ()))
    scenario = dict(kinds.get("view", ())).get("scenario")
    if "use" in pressed and scenario:
        name = use_name(scenario, dict(kinds.get("use", ())))
        return [*pairs, (f"use:{name}", scenario), ("view:scenario", "")]
    if gone := pressed.get("drop"):
        own = [f"{kind}:{gone}" for kind in ("use", *_USE_TEXTS)]
        return [
            (name, text)
            for name, text in pairs
            if name not in own and use_of(name.removeprefix("source:")) != gone
        ]
    return pairs


def from_scenario(packs: Catalogue, scenario: str, address: Address) -> Address:
    """An assessment of this one use. What was typed about the substance goes to the substance."""
    use = use_name(scenario, ())
    links = packs.assessment({use: scenario}).corrected.model.links
    names = {name: in_instance(use, name) for name in (*address.typed, *address.sources)}
    moved = address.renamed({name: links.get(own, own) for name, own in names.items()})
    return moved.with_texts("use", {use: scenario})


def assessment_file(address: Address) -> bytes:
    def texts(keys: tuple[str, ...]) -> dict[str, object]:
        return {key: text for key in keys if (text := address.text("file", key))}

    uses = address.of_kind("use")
    substance = texts(TEXTS)
    inputs: dict[str, dict[str, object]] = {name: {} for name in uses}
    for name, value in file_values(address).items():
        if (use := use_of(name)) in uses:
            inputs[use][name.removeprefix(f"{use}.")] = value
        else:
            substance[name] = value
    content = {
        "assessment": address.text("file", "title") or usual_title(address),
        **texts(_FILE_TEXTS),
        "substance": substance,
        "uses": [
            {"scenario": scenario, "as": name}
            | {key: text for key in _USE_TEXTS if (text := address.text(key, name))}
            | {"inputs": inputs[name]}
            for name, scenario in uses.items()
        ],
    }
    return written("FILE", content, address.as_printed)


def assessment_address(packs: Catalogue, opened: OpenedFile) -> Address:
    """Only the file's frame must be sound: a value that is refused opens in its field."""
    document = parse_assessment(opened.text, opened.name)
    if document.mistakes:
        raise FileError(*document.mistakes)
    root, substance = document.root, section_of(document.root, "substance")
    nodes: dict[str, Keys] = {}
    for node in document.instances:
        try:
            packs.solvers(node["scenario"])
        except NotFound as error:
            raise FileError(node["scenario"].mistake(str(error))) from None
        nodes[instance_name(nodes, node["as"], "a use")] = node
    values = {key: value for key, value in substance.items() if key not in TEXTS}
    uses = {name: node.text("scenario") for name, node in nodes.items()}
    model = packs.assessment(uses, values).corrected.model
    for name, node in nodes.items():
        own = section_of(node, "inputs").items()
        values |= {key.renamed(in_instance(name, key)): value for key, value in own}
    address = replace(read_values(model, values), as_printed=opened.as_printed)
    address = address.with_texts("use", uses)
    for key in _USE_TEXTS:
        address = address.with_texts(
            key, _filled({n: _text(node, key) for n, node in nodes.items()})
        )
    texts = {key: _text(root, key) for key in _FILE_TEXTS} | {k: _text(substance, k) for k in TEXTS}
    address = address.with_texts("file", _filled(texts))
    if root.text("assessment") == usual_title(address):
        return address
    return address.with_texts("file", _filled(texts | {"title": _text(root, "assessment")}))


def _text(node: Keys, key: str) -> str:
    """A box of one line would drop a line break, and so run two words together."""
    return node.text(key) if key == "about" else " ".join(node.text(key).splitlines())


def _filled(texts: Mapping[str, str]) -> dict[str, str]:
    return {name: text for name, text in texts.items() if text not in ("", "null")}
