import json

import pytest

from esdkit.registry.library import Library

CAVEAT = "Nobody has checked it"


@pytest.fixture
def folder(write):
    write(f"pack: demo\ntitle: Demo pack\ncaveat: {CAVEAT}", "demo/pack.yaml")
    body = "title: Demo\nvariables: {x: {}, y: {}}\nformulas: [{equation: y = x}]\noutputs: y"
    write(f"scenario: demo.two\n{body}", "demo/two.yaml")
    return write(f"scenario: demo.one\n{body}", "demo/one.yaml").parent


@pytest.fixture(params=["own", "taken in"])
def target(request, write):
    if request.param == "own":
        return "demo.one"
    return write("scenario: site.x\ntitle: Site\nuses: demo.one", "site/x.yaml")


def test_show_gives_the_caveat(cli, folder, target):
    assert CAVEAT in cli("show", target, "--pack", folder).stdout
    caveat = json.loads(cli("show", target, "--pack", folder, "--json").stdout)["caveat"]
    assert caveat == (f"{CAVEAT}." if target == "demo.one" else f"Demo pack: {CAVEAT}.")


@pytest.mark.parametrize("suffix", ["md", "html", "tex"])
@pytest.mark.parametrize("inputs", [[], ["x=1"]])
def test_every_sheet_gives_the_caveat(cli, folder, target, suffix, inputs):
    sheet = folder.with_name(f"sheet.{suffix}")
    cli("sheet", target, *inputs, "--pack", folder, "-o", sheet)
    assert sheet.read_text("utf-8").count(CAVEAT) == 1


def test_a_packs_sheet_gives_it_once(cli, folder):
    sheet = folder.with_name("sheet.md")
    cli("sheet", "demo", "--pack", folder, "-o", sheet)
    assert sheet.read_text("utf-8").count(CAVEAT) == 1


def test_every_shipped_document_has_a_caveat():
    packs = {document.pack for document in Library().scenarios()}
    assert {pack.name for pack in packs if not pack.caveat} <= {"common"}
