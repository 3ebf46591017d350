import json
from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import jsonschema
import pytest
import yaml


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_file_runs_audits_clean_and_typesets(cli):
    advice = cli("new", "mypack.rinse").stdout.splitlines()[1:]
    assert [cli(*line.split()[1:]).exit_code for line in advice] == [0, 0, 0]
    assert "Release from a rinse bath" in Path("rinse.tex").read_text("utf-8")
    run = json.loads(cli("run", "mypack.rinse", "--pack", ".", "--json").stdout)
    assert (run["values"]["E_water"]["value"], run["warnings"]) == (pytest.approx(0.2), [])
    audit = json.loads(cli("audit", "rinse.yaml", "--json").stdout)
    assert (audit["findings"], [f["verdict"] for f in audit["figures"]]) == ([], ["agrees"])


def test_an_editor_finds_the_schema_and_no_fault(cli):
    cli("new", "mypack.rinse")
    text = Path("rinse.yaml").read_text("utf-8")
    address = text.splitlines()[0].removeprefix("# yaml-language-server: $schema=")
    schema = json.loads(Path(url2pathname(urlparse(address).path)).read_text("utf-8"))
    assert jsonschema.Draft202012Validator(schema).is_valid(yaml.safe_load(text))


def test_never_overwrites(cli):
    Path("rinse.yaml").write_text("my work")
    result = cli("new", "mypack.rinse")
    assert (result.exit_code, Path("rinse.yaml").read_text()) == (2, "my work")
    assert "exists already" in result.stderr


@pytest.mark.parametrize(
    "name", ["rinse", "rinse.yaml", "a.b/../c", "a.", "my pack.b", "a.pack", "common.water"]
)
def test_a_bad_id_writes_nothing(cli, name):
    assert cli("new", name).exit_code == 2
    assert list(Path().iterdir()) == []
