"""What an assessment says beyond its equations: the substance, the uses, and the local model."""

from collections.abc import Mapping
from dataclasses import dataclass

from .formulas import Formula
from .scenario import Pack


@dataclass(frozen=True)
class Use:
    """One scenario of an assessment. It is the instance of the same name."""

    name: str
    scenario: str
    title: str
    #: Its conditions of use and measures, in the assessor's words.
    about: str
    #: The document, and the place in it.
    pack: Pack
    source: str
    #: Its releases, and the other results that are its scenario's alone.
    releases: tuple[str, ...]
    #: Its risk ratios, and the highest of them. It has none if the local model does not follow it.
    ratios: tuple[str, ...]
    highest: str
    #: What a reader of its results must know, such as a release that is taken as 0.
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Assessment:
    """Its title and its `about` are those of its model."""

    author: str
    date: str
    substance: str
    cas: str
    #: The variables that the substance may be given.
    properties: tuple[str, ...]
    uses: tuple[Use, ...]
    #: The highest ratio of all uses, unless none has a ratio.
    highest: str
    #: The id of the model of exposure, and what it does not cover.
    local_model: str
    not_assessed: tuple[str, ...]


@dataclass(frozen=True)
class LocalModel:
    """How a pack's model of exposure is joined to the scenario of a use."""

    scenario: str
    #: The variables of the file whose place it takes.
    replaces: frozenset[str]
    #: What it starts from.
    releases: tuple[str, ...]
    #: All that it has in common with a scenario, beyond the substance's properties.
    joins: frozenset[str]
    #: For a variable that a scenario may calculate in place of a release: how the release follows.
    follows: Mapping[str, Formula]
    highest: str
    #: The releases that it has no place for, each in words.
    leaves_out: Mapping[str, str]
    #: What is said of a use that has this variable, or takes in this file.
    notes: Mapping[str, str]
    not_assessed: tuple[str, ...]
