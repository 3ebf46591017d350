"""No release or transfer exceeds what was there, unless the run warns of it.

What was there is worked out here, from the inputs and the documents' own factors.
"""

import random
from contextlib import suppress

import pytest
from random_cases import random_cases

import esdkit
from esdkit.registry.library import Library

LEEWAY = 1 + 1e-9
#: Reference 1 of the PRTR manual.
COMPOUNDS = {
    "potassium cyanide": ("cyanide", 0.400),
    "sodium cyanide": ("cyanide", 0.531),
    "dichloromethane": ("dichloromethane", 1),
    "tetrachloroethylene": ("tetrachloroethylene", 1),
    "trichloroethylene": ("trichloroethylene", 1),
    "barium chloride": ("barium", 0.659),
    "boric oxide": ("boron", 0.311),
    "boric acid": ("boron", 0.175),
}


def runs(scenario, cases):
    """Each case that yields a result, with that result."""
    loaded, found = esdkit.load(scenario), []
    for case in cases:
        with suppress(esdkit.Error):
            found.append((case, loaded.run(case)))
    assert len(found) >= 50
    return found


def random_runs(scenario, count):
    return runs(scenario, random_cases(Library().load(scenario), count))


def total(result, *names):
    return sum(result.value(name) for name in names if name in result.outputs)


def warns(result, *phrases):
    return any(phrase in text for text in result.warnings for phrase in phrases)


def some(chance, share=0.85, **inputs):
    return {name: value for name, value in inputs.items() if chance.random() < share}


def size(chance, usual):
    return usual * 10 ** chance.uniform(-1.5, 1.5)


def test_processing():
    chance = random.Random(1)
    cases = [
        case | some(chance, 0.3, **{n: chance.random() for n in ("F_remaining", "F_air", "F_soil")})
        for case in random_cases(Library().load("rubber.processing"), 200)
    ]
    cases = [{n: v for n, v in case.items() if chance.random() < 0.9} for case in cases]
    excesses = 0
    for case, result in runs("rubber.processing", cases):
        used = result.value("Q_prod") * result.value("F_additive")
        exceeds = total(result, "E_water", "E_air", "E_soil") > used * LEEWAY
        assert warns(result, "more additive than the site uses") == exceeds, case
        excesses += exceeds
    assert excesses


def test_abrasion():
    for case, result in random_runs("rubber.abrasion", 150):
        worn = result.value("Q_annual") * result.value("F_abrasion")
        assert warns(result, "heavier") or result.value("E_regional") <= worn * LEEWAY, case


def test_the_product_groups_make_up_the_site():
    for case, result in random_runs("rubber.point_source", 60):
        parts = total(result, "Q_prod_tyres", "Q_prod_other")
        assert parts == pytest.approx(result.value("Q_prod")), case


def test_the_constituents_make_up_the_recipe():
    chance = random.Random(2)
    recipes = [[100, *(size(chance, 5) for _ in range(chance.randrange(6)))] for _ in range(60)]
    cases = [{"constituents": [{"Q_additive": phr} for phr in recipe]} for recipe in recipes]
    for case, result in runs("rubber.recipe", cases):
        shares = (name for name in result.outputs if name.startswith("F_additive"))
        assert total(result, *shares) == pytest.approx(1), case


def product(chance):
    """The inputs that state a product's use, and that use in kg/y."""
    used = size(chance, 5000)
    if chance.random() < 0.5:
        return {"Q_product": used}, used
    start, end = used * chance.random(), size(chance, 1000)
    return {"Q_purchased": used + end - start, "Q_stock_start": start, "Q_stock_end": end}, used


def compounds(chance, names):
    return [
        {"compound": chance.choice(names), "F_content": chance.random() / 2}
        for _ in range(chance.randint(1, 2))
    ]


def listed(used, compound):
    return used * compound["F_content"] * COMPOUNDS[compound["compound"]][1]


def other_routes(chance):
    names = ("Q_air", "Q_water", "Q_soil", "Q_landfill", "Q_removed", "Q_other")
    return some(chance, 0.1, **{name: size(chance, 300) for name in names})


def degreasing_case(chance):
    case, used = product(chance)
    case |= {"F_content": chance.random()} | other_routes(chance)
    case |= some(chance, Q_waste=size(chance, 500), solvent_recovery=chance.choice(["yes", "no"]))
    case |= some(
        chance,
        0.2,
        F_waste=chance.random(),
        Q_recycled=size(chance, 100),
        F_recycled=chance.random(),
    )
    return case, used * case["F_content"]


def salt_bath_case(chance, substance):
    case, used = product(chance)
    case["compounds"] = compounds(chance, [c for c in COMPOUNDS if COMPOUNDS[c][0] == substance])
    wastes = [{"Q_waste": size(chance, 500), "F_waste": chance.random()} for _ in range(2)]
    case |= other_routes(chance) | some(
        chance,
        0.75,
        wastes=wastes[: chance.randrange(3)],
        V_outflow=size(chance, 1),
        T_emission=chance.randint(1, 365),
        C_wastewater=size(chance, 3000),
        C_discharge=size(chance, 300),
    )
    case |= some(chance, 0.2, V_transfer=size(chance, 20), V_treated=size(chance, 3))
    if substance == "cyanide":
        methods = ["I", "II", "III", "alkali chlorine and Prussian blue"]
        case |= some(chance, 0.5, treatment_method=chance.choice(methods))
    return case, sum(listed(used, compound) for compound in case["compounds"])


EXCESS = ("exceed the amount handled", "does not close")


@pytest.mark.parametrize("scenario", ["degreasing", "cyanide", "barium"])
def test_one_substance(scenario):
    chance, handled, cases = random.Random(scenario), {}, []
    for _ in range(200):
        is_solvent = scenario == "degreasing"
        case, amount = degreasing_case(chance) if is_solvent else salt_bath_case(chance, scenario)
        handled[str(case)] = amount
        cases.append(case)
    excesses = 0
    for case, result in runs(f"prtr.{scenario}", cases):
        leaves = total(result, "Q_air", "Q_water", "Q_transfer", "Q_removed", "Q_converted")
        if leaves > handled[str(case)] * LEEWAY:
            excesses += 1
            assert warns(result, *EXCESS), case
    assert excesses


def facility_case(chance):
    """The inputs, and the amount of each listed substance that is handled."""
    products, handled = [], {}
    for _ in range(chance.randint(1, 2)):
        fields, used = product(chance)
        products.append(fields | {"compounds": compounds(chance, list(COMPOUNDS))})
        for compound in products[-1]["compounds"]:
            substance = COMPOUNDS[compound["compound"]][0]
            handled[substance] = handled.get(substance, 0) + listed(used, compound)
    routes = {
        route: some(chance, 0.5, **{name: chance.random() * handled[name] for name in handled})
        for route in ("Q_air", "Q_water", "Q_soil", "Q_transfer")
    }
    return {"products": products, **routes}, handled


def test_facility():
    chance, loaded, excesses = random.Random(3), esdkit.load("prtr.facility"), 0
    for _ in range(60):
        case, handled = facility_case(chance)
        result = loaded.run(case)
        for substance, amount in handled.items():
            assert result.value(f"Q_handled[{substance}]") == pytest.approx(amount)
            leaves = sum(case[route].get(substance, 0) for route in case if route != "products")
            own = [text for text in result.warnings if f"[{substance}]" in text]
            assert any(EXCESS[0] in text for text in own) == (leaves > amount * LEEWAY), case
            excesses += leaves > amount
    assert excesses
