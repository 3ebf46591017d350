"""Names that may not mean the same in a user's scenario as in the local model that follows it."""

from collections.abc import Collection, Iterator

from ..errors import listing
from .assessment import LocalModel
from .scenario import Model
from .variables import Variable


def lookalikes(scenario: Model, release: Variable) -> list[str]:
    """The results that seem to be this release, under another name or within an instance."""
    spellings = {release.name, *release.aliases}
    results = (scenario.variables[name] for name in scenario.all_outputs)
    return [v.name for v in results if spellings.intersection((v.parts.variable, *v.aliases))]


def clashes(
    scenario: Model, model: Model, local: LocalModel, joined: Collection[str]
) -> Iterator[str]:
    """A warning for each. `model` is the local model's, and `joined` are the names that are one."""
    for name in local.releases:
        release = model.variables[name]
        if name not in joined and (others := lookalikes(scenario, release)):
            yield (
                f"{scenario.id} has {listing(others)}, but the risk ratios need one result that "
                f"is called {name}, in a unit like {release.unit}. Add it to the scenario."
            )
    if local.replaces.issubset(scenario.variables):
        return  # It builds on the same file, so its names mean the same.
    behind = scenario.leading_to(*local.releases).difference(local.releases)
    for name in sorted(behind & local.replaces.intersection(joined)):
        if not (theirs := model.variables[name]).of_substance:
            yield (
                f"{name} enters a release of {scenario.id}, and the risk ratios take it for their "
                f"own {name} too ({theirs.about}). If it is something else, rename it there."
            )
