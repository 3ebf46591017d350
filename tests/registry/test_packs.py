import json
import os
import subprocess
import sys

import pytest

import esdkit


def doubling(name, default=1):
    return f"""\
        scenario: {name}
        title: Doubling
        variables: {{x: {{default: {default}, ref: Table 1}}, y: {{}}}}
        formulas: [{{equation: y = 2 * x}}]
        outputs: y
        """


def y(result):
    assert result.stderr == ""
    return json.loads(result.stdout)["values"]["y"]["value"]


@pytest.fixture
def pack(write):
    return write(doubling("mine.double", 3), "mine/any name.yml").parent


def test_a_file_runs_by_its_path_and_a_folder_is_a_pack(cli, pack, monkeypatch):
    assert y(cli("run", pack / "any name.yml", "--json")) == 6
    assert y(cli("run", "mine.double", "--pack", pack, "--json")) == 6
    assert y(cli("--pack", pack, "run", "mine.double", "--json")) == 6
    assert esdkit.load("mine.double", packs=[pack]).run().value("y") == 6
    assert "--pack adds a folder" in cli("run", "mine.double").stderr
    monkeypatch.setenv("HOME", str(pack.parent))
    monkeypatch.setenv("ESDKIT_PATH", os.pathsep.join([str(pack.parent), "", "~/mine"]))
    assert y(cli("run", "mine.double", "--json")) == 6
    assert y(cli("run", "mine.double", "--pack", pack / ".." / "mine", "--json")) == 6
    assert {"id": "mine.double", "title": "Doubling"} in json.loads(cli("list", "--json").stdout)


@pytest.mark.parametrize("package", ["their_pack", "absent"])
def test_an_installed_package_offers_a_pack_without_being_run(write, tmp_path, package):
    write(doubling("theirs.double", 4), "their_pack/double.yaml")
    write("raise SystemExit('imported')", "their_pack/__init__.py")
    write("Metadata-Version: 2.1\nName: theirs\nVersion: 1\n", "theirs-1.dist-info/METADATA")
    write(f"[esdkit.packs]\ntheirs = {package}\n", "theirs-1.dist-info/entry_points.txt")
    done = subprocess.run(
        [sys.executable, "-m", "esdkit", "run", "theirs.double", "--json"],
        env=os.environ | {"PYTHONPATH": str(tmp_path)},
        capture_output=True,
        text=True,
    )
    if package == "absent":
        assert (done.returncode, "The installed pack theirs names absent" in done.stderr) == (
            2,
            True,
        )
    else:
        assert y(done) == 8


def test_two_packs_with_one_name_are_both_named(cli, pack, write):
    other = write(doubling("mine.other"), "copy/other.yaml").parent
    result = cli("list", "--pack", pack, "--pack", other)
    assert result.exit_code == 2
    assert f"Two packs are called mine: {pack} and {other}" in result.stderr


def test_a_pack_cannot_stand_in_for_a_shipped_one(cli, write):
    folder = write(doubling("pt13.emulsifiable"), "copy/emulsifiable.yaml").parent
    message = cli("run", "pt13.emulsifiable", "--pack", folder).stderr
    assert f"{os.sep}pt13 and {folder}" in message


@pytest.fixture
def namesake(write):
    """A user's pack with the name of a younger shipped one, and two of its ids."""
    write(doubling("chemsteer.own", 5), "old/own.yaml")
    write(doubling("chemsteer.vapour", 6), "old/vapour.yaml")
    return write(doubling("chemsteer.residue", 7), "old/residue.yaml").parent


@pytest.mark.parametrize(("name", "value"), [("chemsteer.own", 10), ("chemsteer.residue", 14)])
def test_a_pack_with_the_name_of_a_younger_shipped_one_wins_and_warns(namesake, name, value):
    result = esdkit.load(name, packs=[namesake]).run()
    assert result.value("y") == value
    [warning] = result.warnings
    assert f"Your pack chemsteer in {namesake}" in warning


def test_a_file_that_takes_in_a_namesake_gets_it_and_warns(namesake, write):
    path = write("scenario: site.x\ntitle: Ours\nuses: chemsteer.residue", "site/x.yaml")
    result = esdkit.load(path, packs=[namesake]).run()
    assert result.value("y") == 14
    assert "Your pack chemsteer" in result.warnings[0]


def test_a_namesake_changes_no_shipped_scenario(namesake):
    inputs = {"MW": 200, "VP": "0.1 torr", "D_opening": 92, "T_activity": 4}
    result = esdkit.load("chemsteer.penetration", packs=[namesake]).run(inputs)
    assert result.value("E_air") == pytest.approx(2.30045e-2, rel=1e-5)
    assert result.warnings == []


def test_a_namesake_is_listed_once_and_its_bare_name_means_its_own_files(cli, namesake):
    listed = cli("list", "--json", "--pack", namesake)
    titles = [
        each["title"] for each in json.loads(listed.stdout) if each["id"] == "chemsteer.residue"
    ]
    assert titles == ["Doubling"]
    assert "Your pack chemsteer" in listed.stderr
    audited = json.loads(cli("audit", "chemsteer", "--json", "--pack", namesake).stdout)
    assert {each["scenario"] for each in audited["without_example"]} == {
        "chemsteer.own",
        "chemsteer.residue",
        "chemsteer.vapour",
    }


def test_two_namesakes_are_both_named(cli, namesake, write):
    other = write(doubling("chemsteer.other"), "copy/other.yaml").parent
    result = cli("list", "--pack", namesake, "--pack", other)
    assert f"Two packs are called chemsteer: {namesake} and {other}" in result.stderr


def test_two_files_with_one_id_are_both_named_and_each_still_runs_by_its_path(cli, pack, write):
    copy = write(doubling("mine.double", 5), "mine/copy.yaml")
    message = cli("run", "mine.double", "--pack", pack).stderr
    assert f"{pack / 'any name.yml'} and {copy} both have the id mine.double" in message
    assert y(cli("run", copy, "--json")) == 10


def test_other_files_in_the_folder_do_no_harm(cli, pack, write):
    write("x: 5\npart: gear wheel", "mine/inputs.yaml")
    write("scenario: mine.draft\ntitle: {", "mine/draft.yaml")
    (pack / "._any name.yml").write_bytes(b"\x00\x05\x16\x07\x81")
    (pack / "binary.yaml").write_bytes(b"\x81\x8d")
    (pack / "folder.yaml").mkdir()
    assert y(cli("run", "mine.double", "--pack", pack, "--json")) == 6


def test_a_file_with_a_bad_id_is_not_passed_over_in_silence(cli, pack, write):
    stray = write(doubling("triple"), "mine/triple.yaml")
    assert f"No id can be read in {stray}" in cli("run", "mine.triple", "--pack", pack).stderr
    for target in ([pack], ["mine", "--pack", pack]):
        assert f"{stray}:1: this is not an id" in cli("audit", *target).stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["run", "pt13.emulsifable"], "Did you mean pt13.emulsifiable?"),
        (["run", "pt13"], "pt13 is a pack"),
        (["run", "gone.yaml"], "gone.yaml: cannot be read"),
        (["list", "--pack", "gone"], "gone: this pack folder cannot be read"),
        (["run", "a" * 5000], "There is no scenario"),
    ],
)
def test_what_is_not_found_is_named(cli, words, message):
    result = cli(*words)
    assert result.exit_code == 2
    assert message in result.stderr


def test_the_pack_file_gives_the_citation_and_prefixes_references_elsewhere(cli, pack, write):
    write("pack: mine\ntitle: My pack\ncitation: Doe (2020)\nshort: Doe", "mine/pack.yaml")
    variant = write("scenario: site.double\ntitle: Ours\nuses: mine.double")
    assert "My pack\n  mine.double" in cli("list", "--pack", pack).stdout
    assert "Doe (2020)" in cli("show", "mine.double", "--pack", pack).stdout
    assert "Doe, Table 1" in cli("run", variant, "--pack", pack).stdout
    write("pack: mine\ncitaton: Doe (2020)", "mine/pack.yaml")
    assert "pack.yaml:2: citaton is not a key" in cli("list", "--pack", pack).stderr


def test_a_file_reads_nothing_outside_the_packs_in_use(cli, pack, write):
    outside = write(doubling("mine.private"), "elsewhere/private.yaml")
    (pack / "link.yaml").symlink_to(outside)
    (pack / "pack.yaml").symlink_to(write("pack: mine\ncitation: Private", "elsewhere/p.yaml"))
    for name in ("mine.private", outside, "../elsewhere/private.yaml", "../elsewhere/private"):
        taker = write(f"scenario: mine.taker\ntitle: T\nuses: {name}", "mine/taker.yaml")
        assert f"there is no scenario {name}" in cli("run", taker, "--pack", pack).stderr
    assert "Private" not in cli("show", "mine.double", "--pack", pack).stdout


def test_loading_again_sees_an_edit(write):
    for default in (1, 2):
        assert esdkit.load(write(doubling("a.b", default))).run().value("y") == 2 * default
