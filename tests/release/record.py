"""Describes the installed esdkit from outside. As a script, it records that for a release."""

import contextlib
import inspect
import json
import sys
import tempfile
from pathlib import Path

import click
import polars
from click.testing import CliRunner
from fastapi.testclient import TestClient

import esdkit
from esdkit.cli import main
from esdkit.registry.library import Library
from esdkit.web.app import create_app

INPUTS = {"C_used": "1", "R_conc_water": "1:20", "Kow": "100", "PNEC_water": "5 ug/L"}
WORDS = [f"{name}={value}" for name, value in INPUTS.items()]
RANGED = ["F_additive=3 %", "Q_annual=100 t/y"]
TABLE = "Substance,log Kow,PNEC_water [ug/L]\nA,2,5\nB,<1,0.5\nC,NA,1\n"
PAGES = [
    "/",
    "/?q=rubber",
    "/audit",
    "/audit/rubber",
    "/api/openapi.json",
    "/scenarios/pt13.emulsifiable?C_proc=2.5&R_conc_water=1:20&Kow=200&as-printed=yes",
    *(
        f"/scenarios/pt13.emulsifiable/download.{suffix}?C_proc=2.5&R_conc_water=1:20&Kow=200"
        for suffix in ("yaml", "html", "tex", "md", "xlsx")
    ),
]


def command(*words):
    return CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


def printed_json(*words):
    return json.loads(command(*words, "--json").stdout)


def commands():
    context = click.Context(main)
    found = {name: main.get_command(context, name) for name in main.list_commands(context)}
    return {name: _parameters(each) for name, each in {"esdkit": main, **found}.items()}


def _parameters(described):
    arguments = [p for p in described.params if isinstance(p, click.Argument)]
    options = [p for p in described.params if isinstance(p, click.Option)]
    return {
        "required arguments": sum(argument.required for argument in arguments),
        "takes any number": any(argument.nargs == -1 for argument in arguments),
        "required options": " ".join(option.opts[-1] for option in options if option.required),
        "options": {
            flag: {"is flag": option.is_flag, "repeats": option.multiple}
            for option in options
            for flag in option.opts
        },
    }


def json_keys():
    uncertain = [*WORDS[:2], "Kow=uniform(10, 100)", WORDS[3], "--n", 256]
    return {
        "list": _keys(printed_json("list")),
        "show": _keys(printed_json("show", "rubber.processing")),
        "run": _keys(printed_json("run", "pt13.emulsifiable", *WORDS)),
        "run with a range": _keys(printed_json("run", "lubricants.metalworking_use", *RANGED)),
        "audit": _keys(printed_json("audit", "rubber")),
        "sample": _keys(printed_json("sample", "pt13.emulsifiable", *uncertain)),
    }


def _keys(data):
    """The keys at every depth. The items of a list are taken together."""
    if isinstance(data, dict):
        return {key: _keys(value) for key, value in data.items()}
    found = {}
    for item in data if isinstance(data, list) else ():
        for key, inner in _keys(item).items():
            found[key] = found.get(key, {}) | inner
    return found


def routes():
    client = TestClient(create_app(Library()), base_url="http://localhost")
    api = client.get("/api/openapi.json").json()
    table = {"table": ("substances.csv", TABLE)}
    shared = {"inputs": json.dumps({"C_used": 1, "R_conc_water": "1:20"})}
    batch = client.post("/api/scenarios/pt13.emulsifiable/batch", files=table, data=shared)
    error = client.post("/api/scenarios/pt13.emulsifiable/run", json={"inputs": {"Kow": "x"}})
    return {
        "pages": {address: client.get(address).status_code for address in PAGES},
        "api": {
            path: {method: _body(api, route) for method, route in methods.items()}
            for path, methods in api["paths"].items()
        },
        "report of a batch": _keys(json.loads(batch.headers["Esdkit-Report"])),
        "error": {"status": error.status_code, "keys": _keys(error.json())},
    }


def _body(api, route):
    found = {}
    for media_type, content in route.get("requestBody", {}).get("content", {}).items():
        schema = api["components"]["schemas"][content["schema"]["$ref"].rpartition("/")[2]]
        fields = {name: field.get("enum", []) for name, field in schema["properties"].items()}
        found[media_type] = {"required": " ".join(schema.get("required", [])), "fields": fields}
    return found


def python():
    special = {"__getitem__", "__contains__", "_repr_html_", "_repr_latex_"}
    classes = {
        kind.__name__: {
            name: _signature(member)
            for name, member in vars(kind).items()
            if name in special or not name.startswith("_")
        }
        for kind in (esdkit.Scenario, esdkit.Result)
    }
    return {"names": list(esdkit.__all__), "load": _signature(esdkit.load), **classes}


def _signature(member):
    if isinstance(member, property):
        return "property"
    parameters = inspect.signature(member).parameters.values()
    required = [p.name for p in parameters if p.default is p.empty]
    found = {
        p.name: {
            "position": None if p.kind is p.KEYWORD_ONLY else position,
            "default": None if p.default is p.empty else repr(p.default),
        }
        for position, p in enumerate(parameters)
    }
    return {"required": " ".join(required), "parameters": found}


def scenarios():
    library = Library()
    listed = {each["id"] for each in printed_json("list")}
    return {name: _scenario(library.load(name), name in listed) for name in library.paths}


def _scenario(model, listed):
    return {
        "listed": listed,
        "outputs": [*model.outputs, *model.optional_outputs],
        "variables": {
            name: [variable.kind, f"unit {variable.unit}", f"per {variable.per}"]
            + [f"alias {alias}" for alias in variable.aliases]
            + [f"choice {choice}" for choice in variable.choices]
            + [f"{a} is {c.name}" for c in variable.choices.values() for a in c.aliases]
            for name, variable in model.variables.items()
        },
    }


SURFACE = {
    "commands": commands,
    "json keys": json_keys,
    "routes": routes,
    "python": python,
    "scenarios": scenarios,
}


def result_of(case, files):
    """The outputs of a case, each with its range if it has one. Paths are within `files`."""
    with contextlib.chdir(files):
        if "table" in case:
            return _batch(case)
        if "file" in case:
            found = printed_json("run", case["scenario"], "--inputs", case["file"])
        else:
            scenario = esdkit.load(case["scenario"])
            found = scenario.run(case["inputs"], as_printed=case["as_printed"]).to_json()
    values = found["values"]
    ranges = {f"{n} range": values[n]["range"] for n in found["outputs"] if "range" in values[n]}
    return {name: values[name]["value"] for name in found["outputs"]} | ranges


def _batch(case):
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "again.parquet")
        command("batch", case["scenario"], case["table"], *case["values"], "-o", output)
        table = polars.read_parquet(output)
    columns = ("E_water [kg/d]", "RCR_water [-]")
    cells = {f"{name}, row {i}": x for name in columns for i, x in enumerate(table[name], 1)}
    return {place: value for place, value in cells.items() if value is not None}


def _cases(files):
    library = Library()
    copies = [str(path.relative_to(files)) for path in sorted(files.glob("*/*.yaml"))]
    copies = [path for path in copies if "\nscenario:" in "\n" + (files / path).read_text()]
    for name in [*(document.id for document in library.scenarios()), *copies]:
        model = library.load(files / name if name in copies else name)
        examples = {e.ref: e.inputs for e in model.examples if e.inputs} | {"defaults": {}}
        for ref, inputs in examples.items():
            case = {"scenario": name, "inputs": inputs, "as_printed": False}
            yield f"{name}, {ref}", case
            if model.slips:
                yield f"{name}, {ref}, as printed", case | {"as_printed": True}
    for path in sorted(files.glob("inputs/*.yaml")):
        name = f"inputs/{path.name}"
        yield name, {"scenario": path.stem.replace("_", ".", 1), "file": name}
    for path in sorted(files.glob("batches/*")):
        name, values = f"batches/{path.name}", ["C_used=2", "R_conc_water=1:20"]
        yield name, {"scenario": "pt13.emulsifiable", "table": name, "values": values}


def _write_batches(folder):
    folder.mkdir(exist_ok=True)
    table = folder / "substances.csv"
    table.write_text(TABLE)
    for suffix in ("csv", "tsv", "xlsx", "parquet"):
        command("batch", "pt13.emulsifiable", table, *WORDS[:2], "-o", folder / f"results.{suffix}")


def _as_lines(data, depth):
    """JSON with a line for each key down to this depth, so that it is short and can be read."""
    if not depth or not isinstance(data, dict) or not data:
        return json.dumps(data, ensure_ascii=False)
    lines = (f"{json.dumps(key)}: {_as_lines(value, depth - 1)}" for key, value in data.items())
    return "{\n" + ",\n".join(lines) + "\n}"


def record(folder):
    files = folder / "files"
    _write_batches(files / "batches")
    results = {}
    for name, case in _cases(files):
        with contextlib.suppress(esdkit.Error):
            results[name] = case | {"result": result_of(case, files)}
    surface = {part: describe() for part, describe in SURFACE.items()}
    (folder / "surface.json").write_text(_as_lines(surface, 3) + "\n", encoding="utf-8")
    (folder / "results.json").write_text(_as_lines(results, 1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    record(Path(__file__).resolve().parent / sys.argv[1])
