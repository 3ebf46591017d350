"""Builds the model of any scenario or assessment from the packs in use."""

import os
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from itertools import islice
from pathlib import Path

from ..errors import MAX_MISTAKES, Error, FileError
from ..files.nodes import Text
from ..model.assessment import LocalModel
from ..model.collector import collector_paused
from ..model.consistency import inconsistencies
from ..model.joining import Joined, is_followed, with_local_model, without_local_model
from ..model.scenario import Model
from .assessments import Scenarios, build_assessment
from .build import build
from .documents import Document, is_shipped, parse_assessment
from .index import Index, namesake_warnings
from .local_model import read_local_model
from .packs import shipped_paths

MAX_NESTING = 20


class Library(Index):
    """The packs in use. Their files are found as in `Index`, and built into models here."""

    def __init__(self, folders: Iterable[str | os.PathLike[str]] = ()) -> None:
        super().__init__(folders)
        self._joined = cache(self._join)

    def load(self, target: str | os.PathLike[str]) -> Model:
        """The scenario with this id or path, ready to run."""
        return self.model(self.find(target))

    @collector_paused()
    def model(self, path: Path, runnable: bool = True) -> Model:
        """Unless `runnable`, equations may be inconsistent: the audit reports on those."""
        document = self._document(path)
        if document.is_assessment:
            return self._assessment(document)
        return self._with_warnings(path, self._built(path, runnable, document.pack.name, (), {}))

    def _with_warnings(self, path: Path, model: Model) -> Model:
        if is_shipped(path):
            return model
        files = map(self._document, [path, *self.taken_in(path)])
        return replace(model, warnings=(*namesake_warnings(files), *model.warnings))

    @collector_paused()
    def assessment(self, text: str, name: str, needs_a_use: bool = True) -> Model:
        """The assessment that this text holds. It can name scenarios by their ids alone."""
        return self._assessment(parse_assessment(text, name), needs_a_use)

    def _assessment(self, document: Document, needs_a_use: bool = True) -> Model:
        def joined(name: Text) -> Joined:
            return self._joined(self._used(document, name).path)

        scenarios = Scenarios(self.local, self.local_scenario, joined, self._marking)
        return build_assessment(document, scenarios, needs_a_use)

    @cached_property
    def local(self) -> LocalModel:
        return read_local_model()

    @cached_property
    def local_scenario(self) -> Model:
        return self._built(shipped_paths()[self.local.scenario], True, "", (), {})

    def files_to_audit(self, target: str) -> list[Path]:
        """An assessment stands for the files of its uses, and the local model."""
        files = self.files(target)
        if len(files) == 1 and self._document(files[0]).is_assessment:
            return [*self.taken_in(files[0]), shipped_paths()[self.local.scenario]]
        return files

    def _join(self, path: Path) -> Joined:
        """It is built with no pack as its home, so that every reference names its document."""
        scenario = self._with_warnings(path, self._built(path, True, "", (), {}))
        if is_followed(scenario, self.local):
            return with_local_model(scenario, self.local_scenario, self.local)
        return without_local_model(scenario)

    def _marking(self) -> list[Model]:
        """The files that mark a property of the substance. One that cannot be read marks none."""
        found = []
        for path in self.paths.values():
            with suppress(Error):
                variables = self._document(path).root.get("variables", {})
                if any(node.flag("substance") for node in variables.values()):
                    found.append(self.model(path))
        return found

    def _built(
        self, path: Path, runnable: bool, home: str, hosts: tuple[str, ...], done: dict[Path, Model]
    ) -> Model:
        """`hosts` are the files that it is an instance within, and `done` those built so far."""

        def load(user: Document, name: Text) -> Model:
            within = (*hosts, *dict.fromkeys((self._document(path).id, user.id)))
            _check_nesting(name, within)
            other = self._used(user, name).path
            if other not in done:
                done[other] = self._built(other, runnable, home, within, done)
            return done[other]

        model, mistakes = build(self._with_uses(path), home, load)
        if (runnable or mistakes) and len(mistakes) <= MAX_MISTAKES:
            mistakes += islice(inconsistencies(model), MAX_MISTAKES + 1)
        if mistakes:
            raise FileError(*mistakes)
        return model


def _check_nesting(name: Text, hosts: tuple[str, ...]) -> None:
    if name in hosts:
        circle = " -> ".join([*hosts[hosts.index(name) :], name])
        advice = "Move what is to be used twice into a scenario of its own."
        raise FileError(name.mistake(f"this would be an instance of itself: {circle}", advice))
    if len(hosts) > MAX_NESTING:
        message = f"instances lie within each other deeper than the limit of {MAX_NESTING} files"
        raise FileError(name.mistake(message, "Join some of the files."))
