"""A scenario or an assessment, with all that can be done with one."""

import os
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, TypeVar

from ..errors import extra
from ..files.output import write_file
from ..model.description import describe
from ..model.input_files import read_input_file
from ..model.scenario import Model
from ..registry.library import Library
from ..solver import Solver
from . import tables
from .arguments import (
    FilePath,
    Given,
    Wanted,
    as_written,
    given_inputs,
    suffix_of,
    wanted_names,
)
from .reports import AuditResult, SampleResult
from .result import Result

_Frame = TypeVar("_Frame")
_IMMUTABLE = frozenset({float, int, str})


def load(scenario: FilePath, *, packs: Iterable[FilePath] = ()) -> "Scenario":
    """The scenario with this id, or the scenario or assessment at this path.

    `packs` adds folders, as `ESDKIT_PATH` does.
    """
    library = Library(packs)
    return Scenario(library.load(scenario), os.fspath(scenario), library.folders)


class Scenario:
    """A scenario that is ready to run. Keep it for many runs: it keeps their compiled plans."""

    def __init__(self, model: Model, called: str = "", packs: Sequence[Path] = ()) -> None:
        """`called` and `packs` are what it was loaded by."""
        self._model, self._called = model, called or model.id
        self._solvers = Solver(model), Solver(model.with_slips(as_printed=True))
        # The working directory may have changed by the time of an audit.
        self._file = Path(model.place.path).absolute()
        self._packs = [str(folder.absolute()) for folder in packs]

    @property
    def id(self) -> str:
        return self._model.id

    @property
    def title(self) -> str:
        return self._model.title

    @property
    def outputs(self) -> list[str]:
        return list(self._model.outputs)

    def describe(self) -> dict[str, Any]:
        """What `esdkit show --json` prints."""
        return describe(self._model)

    def read_inputs(self, path: FilePath) -> dict[str, Any]:
        """The inputs in a YAML or JSON file, read as `--inputs` reads them."""
        return read_input_file(self._model, Path(path), {})

    def run(
        self,
        inputs: Given = None,
        want: Wanted = None,
        solve_for: str | None = None,
        as_printed: bool = False,
    ) -> Result:
        """Calculates every output that the inputs allow, or just those in `want`.

        Values are text, numbers in the declared unit, pint Quantities or numpy arrays.
        `solve_for` names an input to find from a result that is given among the inputs.
        `as_printed` runs the document's known slips in place of their corrections.
        """
        given, solver = given_inputs(inputs), self._solver(as_printed)
        if solve_for is None:
            outcome = solver.run(given, wanted_names(want))
        else:
            from ..inverse.solve import solve

            outcome = solver.evaluate(solve(solver, given, solve_for), wanted_names(want))
        if not _IMMUTABLE.issuperset(map(type, given.values())):
            given = as_written(given)
        return Result(solver, outcome, given)

    def batch(
        self,
        table: _Frame,
        inputs: Given = None,
        *,
        columns: Mapping[str, str] | None = None,
        want: Wanted = None,
        decimal: str = "",
        as_printed: bool = False,
        every_warning: bool = False,
    ) -> _Frame:
        """Runs each row of a pandas or polars DataFrame, and gives a new one with the results.

        `inputs` hold for every row, and `columns` maps a variable's name to a column's header.
        A warning that holds for every row is a `TableWarning`; `every_warning` puts it in each row.
        """
        results: _Frame = tables.on_frame(
            self._solver(as_printed),
            table,
            given_inputs(inputs),
            columns=columns or {},
            want=wanted_names(want),
            decimal=decimal,
            every_warning=every_warning,
        )
        return results

    def batch_file(
        self,
        table: FilePath,
        output: FilePath,
        inputs: Given = None,
        *,
        columns: Mapping[str, str] | None = None,
        want: Wanted = None,
        sheet: str = "",
        encoding: str = "",
        decimal: str = "",
        as_printed: bool = False,
    ) -> dict[str, Any]:
        """Does what `esdkit batch` does, from one file to another. Gives the record of the job."""
        with extra("batch"):
            from ..batch.record import BatchCall

        return tables.on_file(
            self._solver(as_printed),
            BatchCall(self._called, os.fspath(table), os.fspath(output), self._packs),
            given_inputs(inputs),
            columns=columns or {},
            want=wanted_names(want),
            sheet=sheet,
            encoding=encoding,
            decimal=decimal,
        )

    def sample(
        self,
        inputs: Given = None,
        n: int = 10_000,
        seed: int = 0,
        *,
        want: Wanted = None,
        ranges: bool = False,
        as_printed: bool = False,
    ) -> SampleResult:
        """Draws `n` times from inputs that are distributions, such as "uniform(1, 5) kg/m3".

        `ranges` also draws from the ranges that the document's tables give.
        """
        with extra("sample"):
            from ..sampling.spread import sample
            from ..sampling.study import prepare

        study = prepare(self._solver(as_printed), given_inputs(inputs), wanted_names(want), ranges)
        return SampleResult(sample(study, n, seed))

    def audit(self) -> AuditResult:
        """The errors in what its document prints. It reads the files as they are now."""
        return AuditResult(Library(self._packs), [str(self._file)])

    def write_sheet(
        self,
        path: FilePath,
        *,
        title: str = "",
        author: str = "",
        unfold: bool = False,
        fragment: bool = False,
        as_printed: bool = False,
    ) -> None:
        """Writes the reference sheet, or an assessment's report. The suffix picks the format."""
        from ..sheets.formats import sheet_file

        solver, suffix = self._solver(as_printed), suffix_of(path)
        content = sheet_file(
            solver, suffix, title=title, author=author, unfold=unfold, fragment=fragment
        )
        write_file(path, content)

    def equations(self) -> list[Any]:
        """Each formula as it runs, as a `sympy.Eq` between symbols named after the variables."""
        import sympy

        from ..expression.symbolic import as_sympy

        equations = (formula.form.equation for formula in self._model.formulas)
        return [sympy.Eq(as_sympy(e.left), as_sympy(e.right), evaluate=False) for e in equations]

    def __repr__(self) -> str:
        return f"<Scenario {self.id}: {self.title}>"

    def _repr_html_(self) -> str:
        from ..sheets import notebook

        return notebook.model_html(self._model)

    def _repr_latex_(self) -> str:
        from ..sheets import notebook

        return notebook.model_latex(self._model)

    def _solver(self, as_printed: bool) -> Solver:
        return self._solvers[1 if as_printed else 0]
