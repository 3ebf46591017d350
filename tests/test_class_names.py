"""A class's name has one meaning in the whole of engine/, with or without a leading underscore."""

import ast
from pathlib import Path

ENGINE = Path(__file__).parents[1] / "engine"


def test_no_class_name_is_defined_twice():
    files = {}
    for path in ENGINE.rglob("*.py"):
        file = path.relative_to(ENGINE).as_posix()
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ClassDef):
                files.setdefault(node.name.lstrip("_"), []).append(file)
    assert files["Model"] == ["model/scenario.py"]
    assert {name: found for name, found in files.items() if len(found) > 1} == {}
