"""What an audit and a sample give."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import extra
from ..expression.arrays import Floats
from ..registry.library import Library
from .arguments import FilePath

if TYPE_CHECKING:
    from ..sampling.spread import Sample


class AuditResult:
    """The errors that the audit finds in what a document prints."""

    def __init__(self, library: Library, targets: Sequence[str]) -> None:
        from ..audit.report import audit, models_to_audit

        self._report = audit(models_to_audit(library, targets), library)

    @property
    def findings(self) -> list[dict[str, Any]]:
        """As in the JSON, the gravest first."""
        return list(self.to_json()["findings"])

    @property
    def passed(self) -> bool:
        """Whether an erratum acknowledges each finding, so that `esdkit audit` ends with 0."""
        return self._report.passed

    def to_json(self) -> dict[str, Any]:
        """What `esdkit audit --json` prints."""
        return self._report.to_json()

    def _repr_html_(self) -> str:
        from ..sheets.findings import audit_sheet
        from ..sheets.html import embedded

        return embedded(audit_sheet(self._report))

    def __repr__(self) -> str:
        findings = self.findings
        open_findings = sum(not finding["acknowledged"] for finding in findings)
        return f"<AuditResult: {len(findings)} found, {open_findings} not acknowledged>"


class SampleResult:
    """The spread of a scenario's results when some of its inputs are uncertain."""

    def __init__(self, sample: "Sample") -> None:
        self._sample = sample

    @property
    def draws(self) -> dict[str, Floats]:
        """Each uncertain input and each output in its declared unit, with NaN where it failed."""
        return {name: values.copy() for name, values in self._sample.draws.items()}

    @property
    def missing(self) -> dict[str, str]:
        """The outputs that have no draws, each with what it lacks."""
        return dict(self._sample.missing)

    @property
    def warnings(self) -> list[str]:
        return list(self._sample.warnings)

    def to_json(self) -> dict[str, Any]:
        """What `esdkit sample --json` prints."""
        from ..sampling.spread import as_json

        return as_json(self._sample)

    def write_plot(self, path: FilePath) -> None:
        """Draws the main output's distribution and its drivers, as .png, .svg or .pdf."""
        with extra("sample"):
            from ..sampling.plot import write_plot

        write_plot(self._sample, Path(path))

    def _repr_html_(self) -> str:
        from .notebook import sample_html

        return sample_html(self._sample)

    def __repr__(self) -> str:
        sample = self._sample
        return f"<SampleResult of {sample.study.solver.model.id}: {sample.n} draws>"
