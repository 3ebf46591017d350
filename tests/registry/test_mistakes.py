"""Each file in broken/ holds one kind of mistake, and has its message beside it."""

import re
from pathlib import Path

import pytest

import esdkit

BROKEN = Path(__file__).with_name("broken")
FILES = sorted(BROKEN.glob("*.yaml"))


@pytest.fixture(params=FILES, ids=lambda path: path.stem)
def broken(request, monkeypatch):
    monkeypatch.chdir(BROKEN)
    return Path(request.param.name)


def test_the_message_is_the_one_beside_the_file(cli, broken):
    result = cli("run", broken)
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr == broken.with_suffix(".txt").read_text("utf-8")


def test_every_mistake_has_its_line_an_excerpt_of_that_line_and_advice(broken):
    lines = broken.read_text("utf-8").splitlines()
    with pytest.raises(esdkit.Error) as caught:
        esdkit.load(broken)
    for mistake in caught.value.mistakes:
        assert mistake.place.path == broken.name
        assert mistake.excerpt.strip()
        assert mistake.excerpt in lines[mistake.place.line - 1]
        assert re.fullmatch(r".+[.?]", mistake.advice)


def test_a_file_with_one_mistake_gets_one_message(broken):
    planted = {
        "many_at_once": 11,
        "assessment_many_at_once": 7,
        "yaml_backslash_letter": 2,
        "equation_one_side": 2,
    }
    with pytest.raises(esdkit.Error) as caught:
        esdkit.load(broken)
    assert len(caught.value.mistakes) == planted.get(broken.stem, 1)


def test_a_misspelt_key_in_the_shipped_folder_is_not_passed_over(tmp_path, write, monkeypatch):
    monkeypatch.setattr("esdkit.registry.documents.SHIPPED", tmp_path)
    path = write((BROKEN / "key_misspelt.yaml").read_text("utf-8"), "demo/rinse.yaml")
    with pytest.raises(esdkit.Error, match="defualt is not a key here"):
        esdkit.load(path)


def test_a_ruined_file_gets_its_first_fifty_mistakes(scenario):
    formulas = "".join(f"- equation: y = z{i}\n" for i in range(500))
    with pytest.raises(esdkit.Error) as caught:
        scenario(f"variables: {{y: {{}}}}\noutputs: y\nformulas:\n{formulas}")
    assert str(caught.value).count("is not declared") == 50
    assert str(caught.value).endswith("There are more mistakes; fix these first.")


def test_a_message_cannot_steer_the_terminal(scenario):
    with pytest.raises(esdkit.Error) as caught:
        scenario('variables: {"\\e[2J": {}}\nformulas: []\noutputs: []')
    assert "\x1b" not in str(caught.value)
