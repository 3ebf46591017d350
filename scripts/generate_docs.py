"""Writes the pages of docs/ that follow from the shipped packs. A test keeps them current."""

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path

from esdkit.audit.findings import Finding
from esdkit.audit.report import AuditReport, audit, models_to_audit
from esdkit.model.scenario import Model
from esdkit.registry.library import Library

DOCS = Path(__file__).parent.parent / "docs"
GENERATED = "<!-- Written by scripts/generate_docs.py; edit the packs, not this page. -->"

CATALOGUE = """\
# Scenarios

These follow the editions named below. Authorities may since have amended them, so check which
edition your assessment must use. `esdkit show ID` prints a scenario's parameters, defaults, choices
and equations. Every scenario with a local `E_water` carries it on through `common.water`."""

ERRATA = """\
# Errata

What [`esdkit audit`](audit.md) finds in the editions named, the gravest first. The findings are
computed; the explanations are model-written, and no publisher has confirmed them. The documents
were read as text extracted from their PDFs, and ChemSTEER from its database.
A † marks what that extraction could have caused, so look at the PDF before you quote it."""


def pages() -> dict[str, str]:
    library = Library()
    scenarios = [library.load(document.id) for document in library.scenarios()]
    report = audit(models_to_audit(library, ()))
    found = {"scenarios.md": _catalogue(scenarios), "errata.md": _errata(report)}
    return {name: "\n\n".join([GENERATED, *blocks]) + "\n" for name, blocks in found.items()}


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


def _errata(report: AuditReport) -> Iterator[str]:
    yield ERRATA
    verdicts = Counter(figure.verdict for figure in report.figures)
    errata = {finding.erratum for finding in report.findings}
    yield (
        f"Of {len(report.figures)} printed figures, {verdicts['agrees']} agree with their inputs, "
        f"{verdicts['rounding']} differ by rounding on the way and "
        f"{verdicts['disagrees']} disagree. "
        f"There are {len(report.findings)} findings of all kinds, under {len(errata)} errata."
    )
    for pack, findings in report.by_pack().items():
        yield f"## {pack.title}"
        yield _text(pack.citation.removesuffix(".")) + "."
        for erratum in dict.fromkeys(finding.erratum for finding in findings):
            assert erratum, "A finding is not acknowledged; run esdkit audit."
            own = [finding for finding in findings if finding.erratum is erratum]
            yield f"### {_text(erratum.title)}{' †' * erratum.extraction}"
            yield f"{_text(erratum.about)} Results: {own[0].effect}."
            yield "\n".join(map(_finding, own))


def _finding(finding: Finding) -> str:
    where = ", ".join(filter(None, (f"`{finding.scenario}`", _text(finding.ref))))
    parts = [f"- **{finding.kind}**, {where}:", _text(finding.message)]
    if finding.form:
        parts.append(f"Printed: `{finding.printed}`.")
        parts += [f"Follows: `{finding.follows}`."] * bool(finding.follows)
    parts += [f"That is {finding.size}."] * bool(finding.size)
    return " ".join([*parts, *map(_text, finding.notes)])


if __name__ == "__main__":
    for name, text in pages().items():
        (DOCS / name).write_text(text, encoding="utf-8")
