"""Reads what a shipped pack says under `local_model`: how its model is joined to a use."""

from ..expression.parse import parse_equation
from ..files.nodes import Keys, Text
from ..files.strict_yaml import read_yaml
from ..model.assessment import LocalModel
from ..model.formulas import Formula, by_definition
from .documents import PACK_FILE, SHIPPED
from .packs import shipped_paths


def read_local_model() -> LocalModel:
    """Only a shipped pack can hold it, so an assessment means the same on every computer."""
    packs = (read_yaml(path) for path in SHIPPED.glob(f"*/{PACK_FILE}"))
    (node,) = (pack["local_model"] for pack in packs if "local_model" in pack)
    scenario, releases = node.text("scenario"), _texts(node, "releases")
    replaces = frozenset(map(str, read_yaml(shipped_paths()[node["replaces"]])["variables"]))
    return LocalModel(
        scenario=scenario,
        replaces=replaces,
        releases=releases,
        joins=replaces.union(releases, _texts(node, "joins")),
        follows={str(name): _formula(text, scenario) for name, text in node["follows"].items()},
        highest=node.text("highest"),
        leaves_out=_mapping(node["leaves_out"]),
        notes=_mapping(node["notes"]),
        not_assessed=_texts(node, "not_assessed"),
    )


def _texts(node: Keys, key: str) -> tuple[str, ...]:
    return tuple(map(str, node.each(key)))


def _mapping(node: Keys) -> dict[str, str]:
    return {str(key): node.text(key) for key in node}


def _formula(text: Text, owner: str) -> Formula:
    return by_definition(parse_equation(str(text)), owner, text.place)
