"""pyproject.toml declares all that is imported, each with a lower bound."""

import ast
import runpy
import sys
import tomllib
from importlib.metadata import packages_distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parent.parent
SETTINGS = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
OWN_MODULES = {"esdkit", *(path.stem for path in (ROOT / "tests").glob("*.py"))}


def requirements(extra):
    found = list(map(Requirement, SETTINGS["project"]["dependencies"]))
    for each in map(Requirement, SETTINGS["project"]["optional-dependencies"][extra]):
        if each.name == "esdkit":
            found += [inner for name in each.extras for inner in requirements(name)]
        else:
            found.append(each)
    return found


def imported(folder):
    modules = set()
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                modules.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                modules.add(node.module)
    return {name.partition(".")[0] for name in modules} - sys.stdlib_module_names - OWN_MODULES


@pytest.mark.parametrize(
    ("folder", "extra"),
    [("engine", "all"), ("engine/web", "web"), ("tests", "test"), ("scripts", "test")],
)
def test_all_that_is_imported_is_declared(folder, extra):
    declared = {canonicalize_name(each.name) for each in requirements(extra)}
    providers = packages_distributions()
    undeclared = [
        module
        for module in sorted(imported(folder))
        if declared.isdisjoint(map(canonicalize_name, providers.get(module, [module])))
    ]
    assert undeclared == []


def test_every_requirement_has_a_lower_bound():
    every = list(map(Requirement, SETTINGS["build-system"]["requires"]))
    for extra in SETTINGS["project"]["optional-dependencies"]:
        every += requirements(extra)
    assert [each for each in every if ">=" not in {s.operator for s in each.specifier}] == []


def test_ci_installs_the_bound_of_all_that_a_user_installs():
    pins = runpy.run_path(ROOT / "scripts/check_lower_bounds.py")["lowest_versions"]()
    for each in requirements("all"):
        (bound,) = (s.version for s in each.specifier if s.operator == ">=")
        assert f"{each.name}=={bound}" in pins
