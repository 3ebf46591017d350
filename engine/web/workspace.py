"""What one page works on: a scenario, with all that its address holds."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from urllib.parse import urlencode

from ..model.scenario import Model
from ..sheets.phrases import Symbols
from ..sheets.symbols import symbols_for
from ..solver import Solver
from .address import Address, Pairs, read_address
from .calculation import PageRun, calculate
from .catalogue import Catalogue, Solvers
from .form import no_effect_levels
from .saved_files import input_file
from .view import View, read_view


@dataclass(frozen=True)
class Workspace:
    packs: Catalogue
    path: str
    solvers: Solvers
    address: Address
    view: View

    @property
    def model(self) -> Model:
        return self.solvers.corrected.model

    @property
    def solver(self) -> Solver:
        return self.solvers.pick(self.address.as_printed)

    @cached_property
    def run(self) -> PageRun:
        return calculate(self.solver, self.address)

    @cached_property
    def other_form(self) -> PageRun:
        """The same inputs, with the document's slips the other way round."""
        return calculate(self.solvers.pick(not self.address.as_printed), self.address)

    @cached_property
    def symbols(self) -> Symbols:
        flat, items = self.run.flat, self.run.inputs.items
        own = symbols_for(flat.variables, items) if items.labels else _symbols(flat)
        return {**_symbols(self.model), **own}

    @property
    def file_name(self) -> str:
        """That of its downloads, without a suffix."""
        return self.model.id

    def saved(self) -> tuple[str, bytes]:
        """The name and content of the file that holds the user's work."""
        return f"{self.file_name}.inputs.yaml", input_file(self.model.id, self.address)

    def as_command(self) -> tuple[Solver, Mapping[str, object]]:
        """What the command line would be given. A distribution stands at its median."""
        return self.solver, {**self.address.given, **self.run.given}

    def columns(self) -> list[str]:
        """The inputs for a table's template: those in the form, and those that are needed."""
        model = self.model
        names = (*self.run.inputs.values, *self.run.usual_needs, *no_effect_levels(model))
        single = (n for n in names if n in model.variables and model.variables[n].kind != "list")
        return list(dict.fromkeys(name for name in single if not model.variables[name].per))

    def link(self, job: str, **view: str) -> str:
        """The address of a job on these inputs."""
        shown = urlencode({f"view:{name}": text for name, text in view.items()})
        query = "&".join(filter(None, (self.address.query.removeprefix("?"), shown)))
        return f"{self.path}/{job}?{query}"


def scenario_workspace(packs: Catalogue, scenario: str, pairs: Pairs) -> Workspace:
    solvers = packs.solvers(scenario)
    address = read_address(solvers.corrected.model, pairs)
    return Workspace(packs, f"/scenarios/{scenario}", solvers, address, read_view(pairs))


@lru_cache(maxsize=64)
def _symbols(model: Model) -> Symbols:
    return symbols_for(model.variables)
