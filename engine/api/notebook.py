"""How a sample shows itself in a notebook."""

from contextlib import suppress

from ..errors import Error
from ..sampling import summary
from ..sampling.spread import Sample
from ..sheets.document import Bullets, Paragraph, Sheet, grid, section
from ..sheets.equations import WIDE
from ..sheets.html import embedded


def sample_html(sample: Sample) -> str:
    model = sample.study.solver.model
    blocks = [
        *grid(summary.PERCENTILE_HEADER, summary.percentile_rows(sample)),
        *(Paragraph([sentence]) for sentence in summary.chances(sample)),
        *section("Not calculated", grid(("Result", "Why"), summary.not_calculated(sample))),
        *section("Uncertain inputs", grid(("Input", "From"), summary.uncertain_inputs(sample))),
        *section(summary.DRIVERS_TITLE, grid(("Result", "Drivers"), summary.drivers(sample))),
    ]
    if sample.warnings:
        blocks += section("Warnings", [Bullets([[warning] for warning in sample.warnings])])
    return embedded(Sheet(model.title, summary.title(sample), blocks, WIDE)) + _plot(sample)


def _plot(sample: Sample) -> str:
    """The figures are worth showing even where no plot can be drawn."""
    with suppress(Error, ModuleNotFoundError):
        from ..sampling.plot import as_svg

        return as_svg(sample)
    return ""
