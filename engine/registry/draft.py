"""A model while its files are being read."""

from dataclasses import dataclass, field

from ..model.evidence import Erratum
from ..model.formulas import Check
from ..model.instances import Instance, Preset
from ..model.labels import Mixture
from ..model.scenario import Pack, Rule
from ..model.variables import Variable


@dataclass
class Draft:
    variables: dict[str, Variable] = field(default_factory=dict)
    rules: dict[str, tuple[Rule, ...]] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)
    errata: list[Erratum] = field(default_factory=list)
    materials: list[Mixture] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    #: Those of the instances' files.
    packs: dict[Pack, None] = field(default_factory=dict)
    instances: dict[str, Instance] = field(default_factory=dict)
    #: The variables that instances share, and the three parts of `Presets`.
    shared: set[str] = field(default_factory=set)
    presets: dict[str, Preset] = field(default_factory=dict)
    counts: dict[str, int] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)
    #: The first word of each text in the rules that could not be read: what they may define.
    maybe_defined: set[str] = field(default_factory=set)
