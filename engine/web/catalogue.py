"""The scenarios on offer. A request names one by its id, and never reaches the file system."""

import re
import threading
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property

from ..audit.report import audit, models_to_audit
from ..audit.results import AuditReport
from ..errors import Error, did_you_mean, quoted
from ..model.scenario import Model, Pack
from ..registry.library import Library
from ..solver import Solver


class NotFound(Error):
    """No scenario or pack has this name."""


@dataclass(frozen=True)
class Solvers:
    """A scenario with its known slips corrected, and with them as printed."""

    corrected: Solver
    printed: Solver

    def pick(self, as_printed: bool) -> Solver:
        return self.printed if as_printed else self.corrected


def year_of(pack: Pack) -> str:
    """That of its document's edition: the first in its citation, if that has one."""
    found = re.search(r"\b(19|20)\d\d\b", pack.citation)
    return found[0] if found else ""


class Catalogue:
    """The packs as they were at one moment. Each file is loaded, and audited, when first needed."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._model = cache(library.model)
        self._solvers: dict[str, Solvers] = {}
        self._reports: dict[str, AuditReport] = {}
        self._auditing = threading.Lock()

    def solvers(self, scenario: str) -> Solvers:
        if scenario not in self._solvers:
            paths = self._library.paths
            if scenario not in paths or not (model := self._model(paths[scenario])).listed:
                hint = did_you_mean(scenario, paths.keys() - {scenario})
                raise NotFound(f"There is no scenario {quoted(scenario)}. {hint}".strip())
            self._solvers[scenario] = Solvers(Solver(model), Solver(model.as_printed(model.slips)))
        return self._solvers[scenario]

    @cached_property
    def contents(self) -> tuple[dict[Pack, list[Model]], list[str]]:
        """The scenarios of each document, and what is wrong with the files that do not load."""
        packs: dict[Pack, list[Model]] = {}
        faults = []
        for path in self._library.paths.values():
            try:
                model = self._model(path)
            except Error as error:
                faults.append(str(error))
                continue
            if model.listed:
                packs.setdefault(model.pack, []).append(model)
        largest_first = sorted(packs.items(), key=lambda pair: -len(pair[1]))
        return dict(largest_first), list(dict.fromkeys(faults))

    def report(self, pack: str) -> AuditReport:
        """The audit of one pack's own files."""
        own = [name for name in self._library.paths if name.partition(".")[0] == pack]
        if not own:
            raise NotFound(f"There is no pack {quoted(pack)}.")
        with self._auditing:
            if pack not in self._reports:
                models = models_to_audit(self._library, [pack])
                self._reports[pack] = audit(
                    [model for model in models if model.id in own], self._library
                )
        return self._reports[pack]


class CatalogueCache:
    """Starts a new catalogue when a user's file changes, so that no old version is run."""

    def __init__(self, library: Library) -> None:
        self._folders = library.folders
        # One attribute, so that no thread sees a new stamp with the old catalogue.
        self._cached = self._stamp(), Catalogue(library)

    def current(self) -> Catalogue:
        stamp = self._stamp()
        cached_stamp, catalogue = self._cached
        if stamp != cached_stamp:
            catalogue = Catalogue(Library(self._folders))
            self._cached = stamp, catalogue
        return catalogue

    def _stamp(self) -> set[object]:
        """The path, time and size of each of the user's files."""
        found: set[object] = set()
        for path in (path for folder in self._folders for path in folder.glob("*")):
            with suppress(OSError):  # An editor's scratch file may be gone already.
                status = path.stat()
                found.add((path, status.st_mtime_ns, status.st_size))
        return found
