"""The record of a batch: all that a colleague needs to check it and to run it again."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..files.shell import command_line
from ..model.flattening import flatten
from ..model.presets import remaining
from ..model.scenario import Model
from ..model.sources import split_source
from ..version import __version__
from .assessments import file_values
from .header_text import tidied
from .options import BatchOptions
from .outputs import defaults_behind
from .report import BatchReport

#: The first cell of a workbook's record, by which a later batch knows to pass that sheet over.
RECORD_TITLE = "Record of an esdkit batch"


@dataclass(frozen=True)
class BatchCall:
    """What a batch was asked to do, with its files under the names that the user knows."""

    #: An id, or the path of a scenario file.
    scenario: str
    table: str
    output: str
    packs: Sequence[str] = ()


@dataclass(frozen=True)
class BatchRecord:
    """Sections of text. Each is one value, a list of them, or a list of rows with named fields."""

    sections: Mapping[str, str | int | list[str] | list[dict[str, str]]]

    def to_json(self) -> str:
        return json.dumps(self.sections, ensure_ascii=False, indent=2)

    def rows(self) -> Iterator[tuple[str, list[str]]]:
        """For a sheet: a label, which only a section's first row has, and the cells beside it."""
        for key, section in self.sections.items():
            label = key.replace("_", " ").capitalize().replace("Esdkit", "esdkit")
            for item in (section or ["none"]) if isinstance(section, list) else [section]:
                yield label, list(item.values()) if isinstance(item, dict) else [str(item)]
                label = ""


def record_of(
    model: Model,
    values: Mapping[str, object],
    options: BatchOptions,
    call: BatchCall,
    report: BatchReport,
) -> BatchRecord:
    """`values` are those for every row, as the user gave them."""
    shared = {name: split_source(value) for name, value, _ in flatten(model, values)}
    settings = _settings(model, options, call)
    assignments = [f"{name}={value}" for name, (value, _) in shared.items()]
    words = ["esdkit", "batch", call.scenario, call.table, *assignments]
    words += [word for setting in settings for word in setting]
    given = {model.names[name].name for name in shared if name in model.names}
    columns = [feed.variable.name for feed in report.feeds]
    kept = remaining(model, [*given, *columns], ())
    in_file = file_values(model, kept)
    defaults = defaults_behind(model, report.outputs, {*given, *kept.values})
    return BatchRecord(
        {
            "scenario": model.id,
            "title": model.title,
            "source": "; ".join(filter(None, (model.pack.citation, model.source))),
            "caveat": model.caveat,
            "esdkit_version": __version__,
            "table": call.table,
            "command": command_line([*words, "-o", call.output]),
            "options": [command_line(setting) for setting in settings],
            "inputs_for_every_row": [
                {"name": name, "value": str(value)} | ({"source": source} if source else {})
                for name, (value, source) in shared.items()
            ],
            **({"values_of_the_assessment": in_file} if model.assessment else {}),
            "columns": [
                {
                    "header": tidied(feed.header),
                    "variable": feed.variable.name,
                    "unit": feed.unit_text,
                    "about": feed.variable.about,
                }
                for feed in report.feeds
            ],
            "left_alone": ", ".join(map(tidied, report.left_alone)),
            "defaults": [
                {"name": v.name, "value": v.show(v.default.value, True), "source": v.default.ref}
                for v in defaults
                if v.default
            ],
            "notes": list(report.notes),
            "warnings_for_every_row": list(report.warnings),
            "rows": report.rows,
            "failed": report.failed,
        }
    )


def _settings(model: Model, options: BatchOptions, call: BatchCall) -> list[list[str]]:
    """Each option of the command, with its value."""
    settings = [["--column", f"{name}={header}"] for name, header in options.columns.items()]
    settings += [["--want", name] for name in options.want]
    settings += [["--pack", folder] for folder in call.packs]
    named = {"--sheet": options.sheet, "--encoding": options.encoding, "--decimal": options.decimal}
    settings += [[option, value] for option, value in named.items() if value]
    if model.printed:
        settings.append(["--as-printed"])
    return settings
