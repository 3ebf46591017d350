"""Writes what the docs say of the shipped packs. A test keeps it current."""

import runpy
import textwrap
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby
from pathlib import Path

from esdkit.audit.entries import AuditEntry
from esdkit.audit.report import audit, models_to_audit
from esdkit.audit.results import AuditReport
from esdkit.model.evidence import Category
from esdkit.model.scenario import Model
from esdkit.registry.library import Library
from esdkit.sheets.findings import audit_sheet
from esdkit.sheets.markdown import as_markdown

DOCS = Path(__file__).parent.parent / "docs"
GENERATED = "<!-- Written by scripts/generate_docs.py; edit the packs, not this page. -->"
START, END = "<!-- Counted by scripts/generate_docs.py. -->", "<!-- End of the count. -->"
MEASURE = runpy.run_path(str(Path(__file__).with_name("measure_audit.py")))

CATALOGUE = """\
# Scenarios

These follow the editions named below. Authorities may since have amended them, so check which
edition your assessment must use. `esdkit show ID` prints a scenario's parameters, defaults, choices
and equations. Every scenario with a local `E_water` carries it on through `common.water`."""

ERRATA = """\
What esdkit audit reports for the shipped packs, in the editions named at the end. The findings and
the effects are computed. The explanations, the classes and the choice of cases are model-written,
and no publisher has confirmed them. The documents were read as text extracted from their PDFs, so
look at the PDF before you quote an entry. Errors that change results come in order of how far they
move one, with those on the unsafe side first."""


def pages() -> dict[str, str]:
    library = Library()
    scenarios = [library.load(document.id) for document in library.scenarios()]
    report = audit(models_to_audit(library, ()), library)
    found = {"scenarios.md": [*_catalogue(scenarios)], "errata.md": [_errata(report)]}
    whole = {name: "\n\n".join([GENERATED, *blocks]) + "\n" for name, blocks in found.items()}
    needs = MEASURE["needs"](report)
    passages = {"audit.md": _needs_table(needs), "../README.md": _needs_in_brief(needs)}
    return whole | {name: _with_passage(name, text) for name, text in passages.items()}


def _with_passage(name: str, passage: str) -> str:
    """A page that is written by hand, but for one passage."""
    before, rest = (DOCS / name).read_text(encoding="utf-8").split(START)
    return f"{before}{START}\n{passage}\n{END}{rest.partition(END)[2]}"


def _needs_table(needs: dict[AuditEntry, str]) -> str:
    rows = [
        "| what must be entered | errors that change results | their numbers in the errata "
        "| errors that change no result | cautions |",
        "|---|---|---|---|---|",
    ]
    for stage in MEASURE["STAGES"]:
        grave, others, cautions = (
            [
                n
                for n, entry in enumerate(needs, 1)
                if (needs[entry], entry.category) == (stage, each)
            ]
            for each in Category
        )
        numbers = ", ".join(map(str, grave))
        rows.append(f"| {stage} | {len(grave)} | {numbers} | {len(others)} | {len(cautions)} |")
    return "\n".join(rows)


def _needs_in_brief(needs: dict[AuditEntry, str]) -> str:
    grave = [stage for entry, stage in needs.items() if entry.category is Category.CHANGES_RESULTS]
    unaided, labels, derivation, reading = map(grave.count, MEASURE["STAGES"])
    return textwrap.fill(
        f"The shipped packs list {len(grave)} [errors that change results](docs/errata.md). The "
        f"audit finds {unaided} of them unaided, from the equations, tables and figures as "
        f"printed. It finds {labels} more once each symbol has a [label](docs/labels.md) that says "
        "what it is of and which way it pushes a release. "
        f"Another {derivation} need a derivation, a property "
        f"or the right equation from someone who suspects the error, and {reading} rest on reading "
        "alone. [The audit](docs/audit.md#what-it-finds-and-what-that-takes) has the method.",
        width=120,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _text(text: str) -> str:
    return text.translate({ord(sign): "\\" + sign for sign in "*|<["})


def _catalogue(scenarios: list[Model]) -> Iterator[str]:
    yield CATALOGUE
    for pack, models in groupby(scenarios, key=lambda model: model.pack):
        yield f"## {pack.title}"
        yield _text(pack.citation.removesuffix(".")) + "."
        if pack.about:
            yield _text(pack.about)
        if pack.caveat:
            yield f"**Caveat:** {_text(pack.caveat)}"
        rows = ["| id | | outputs | in the document |", "|---|---|---|---|"]
        for model in models:
            carried_on = model.id != "common.water"
            own = [n for n in model.outputs if not (carried_on and _from_chain(model, n))]
            outputs = " ".join(f"`{name}`" for name in own)
            cells = f"`{model.id}`", _text(model.title), outputs, _text(model.source)
            rows.append(f"| {' | '.join(cells)} |")
        yield "\n".join(rows)


def _from_chain(model: Model, name: str) -> bool:
    return any(rule.owner == "common.water" for rule in model.rules.get(name, ()))


def _errata(report: AuditReport) -> str:
    assert report.passed, "The audit fails; run esdkit audit."
    sheet = replace(audit_sheet(report), title="Errata", subtitle=ERRATA)
    return as_markdown(sheet).rstrip()


if __name__ == "__main__":
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8")
