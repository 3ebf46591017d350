"""The scenarios on offer. A request names one by its id, and never reaches the file system."""

import json
import re
import threading
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from ..audit.report import audit, models_to_audit
from ..audit.results import AuditReport
from ..errors import Error, did_you_mean, quoted
from ..model.scenario import Model, Pack
from ..registry.library import Library
from ..solver import Solver

_MOST_ASSESSMENTS = 16


class NotFound(Error):
    """No scenario or pack has this name."""


@dataclass(frozen=True)
class Solvers:
    """A scenario with its known slips corrected, and with them as printed."""

    corrected: Solver
    printed: Solver

    def pick(self, as_printed: bool) -> Solver:
        return self.printed if as_printed else self.corrected

    @classmethod
    def of(cls, model: Model) -> "Solvers":
        return cls(Solver(model), Solver(model.with_slips(as_printed=True)))


def year_of(pack: Pack) -> str:
    """That of its document's edition: in "(2001, revised 2002)", 2002. A citation may have none."""
    found = re.search(r"\b((?:19|20)\d\d)\)", pack.citation)
    return found[1] if found else ""


class CatalogueContents(NamedTuple):
    #: The scenarios of each document.
    documents: dict[Pack, list[Model]]
    #: What is wrong with the files that do not load.
    faults: list[str]


class Catalogue:
    """The packs as they were at one moment. Each file is loaded, and audited, when first needed."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._model = cache(library.model)
        self._solvers: dict[str, Solvers] = {}
        self._assessments = lru_cache(_MOST_ASSESSMENTS)(self._blank_assessment)
        self._reports: dict[str, AuditReport] = {}
        self._auditing = threading.Lock()

    def solvers(self, scenario: str) -> Solvers:
        if scenario not in self._solvers:
            paths = self._library.paths
            if scenario not in paths or not (model := self._model(paths[scenario])).listed:
                hint = did_you_mean(scenario, paths.keys() - {scenario})
                raise NotFound(f"There is no scenario {quoted(scenario)}. {hint}".strip())
            self._solvers[scenario] = Solvers.of(model)
        return self._solvers[scenario]

    def read_assessment(self, text: str, name: str) -> Solvers:
        return Solvers.of(self._library.assessment(text, name))

    def assessment(self, uses: Mapping[str, str], properties: Collection[str] = ()) -> Solvers:
        """These uses, by name and scenario, with no value and so nothing of the user's to keep.

        The substance also has those of `properties` that no use needs, if they all are such.
        """
        for scenario in uses.values():
            self.solvers(scenario)
        found = self._assessments(tuple(uses.items()), ())
        if further := sorted(set(properties) - found.corrected.model.names.keys()):
            with suppress(Error):
                return self._assessments(tuple(uses.items()), tuple(further))
        return found

    def _blank_assessment(
        self, uses: tuple[tuple[str, str], ...], properties: tuple[str, ...]
    ) -> Solvers:
        content = {
            "assessment": "Assessment",
            "substance": dict.fromkeys(properties, ""),
            "uses": [{"scenario": scenario, "as": name} for name, scenario in uses],
        }
        model = self._library.assessment(json.dumps(content), "assessment", needs_a_use=False)
        return Solvers.of(model)

    @cached_property
    def local(self) -> Solver:
        """The model of exposure that follows each use of an assessment."""
        return Solver(self._library.local_scenario)

    @property
    def site_variables(self) -> frozenset[str]:
        """Those of a scenario that the local model takes over."""
        return self._library.local.replaces

    @cached_property
    def contents(self) -> CatalogueContents:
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
        return CatalogueContents(dict(largest_first), list(dict.fromkeys(faults)))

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
