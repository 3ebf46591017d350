import os
import stat

import pytest

import esdkit
from esdkit.files.output import replacing


def test_a_failure_leaves_the_old_file_and_nothing_else(write, tmp_path):
    path = write("old")
    with pytest.raises(esdkit.Error, match="half-way"), replacing(path) as scratch:
        scratch.write_text("new")
        raise esdkit.Error("half-way")
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")


def test_a_link_stays_a_link(write, tmp_path):
    target, link = write("old"), tmp_path / "link.yaml"
    link.symlink_to(target)
    with replacing(link) as scratch:
        scratch.write_text("new")
    assert (link.is_symlink(), target.read_text()) == (True, "new")


def test_a_missing_folder_is_named(tmp_path):
    path = tmp_path / "gone" / "a.csv"
    with pytest.raises(esdkit.Error, match="a.csv: cannot be written"), replacing(path):
        pass


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.mark.parametrize("rights", [0o600, 0o640, 0o664, 0o755])
def test_a_file_keeps_its_mode(write, rights):
    path = write("old")
    path.chmod(rights)
    with replacing(path) as scratch:
        scratch.write_text("new")
        assert rights & 0o004 or mode(scratch.parent) == 0o700
    assert (mode(path), path.read_text()) == (rights, "new")


def test_a_new_file_is_made_in_an_ordinary_folder(write, tmp_path):
    """On Windows, a folder made with mode 0o700 passes its owner-only rights on to the file."""
    ordinary = write("", "ordinary/file")
    with replacing(tmp_path / "new.csv") as scratch:
        scratch.write_text("new")
        scratch.with_name("part").write_text("part")
        assert mode(scratch.parent) == mode(ordinary.parent)
    assert mode(tmp_path / "new.csv") == mode(ordinary)
    assert {path.name for path in tmp_path.iterdir()} == {"ordinary", "new.csv"}


def test_a_folder_without_write_rights_is_tried_once(tmp_path, monkeypatch):
    tries = []

    def refuse(path, *_):
        tries.append(path)
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(os, "mkdir", refuse)
    with pytest.raises(esdkit.Error, match="Access is denied"), replacing(tmp_path / "a.csv"):
        pass
    assert len(tries) == 1


def hold_open(monkeypatch, tries):
    """Windows refuses to replace a file that is open."""
    refusals, replace = iter(range(tries)), os.replace

    def refuse(*paths):
        if next(refusals, None) is not None:
            raise PermissionError(13, "Access is denied")
        replace(*paths)

    monkeypatch.setattr(os, "replace", refuse)


def test_a_file_that_is_held_for_a_moment_is_replaced(write, monkeypatch):
    path = write("old")
    hold_open(monkeypatch, tries=2)
    with replacing(path) as scratch:
        scratch.write_text("new")
    assert path.read_text() == "new"


def test_a_file_that_is_open_in_excel_is_named_and_kept(write, tmp_path, monkeypatch):
    path = write("old", "a.xlsx")
    hold_open(monkeypatch, tries=100)
    with pytest.raises(esdkit.Error, match="a.xlsx: .*Close it"), replacing(path) as scratch:
        scratch.write_text("new")
    assert (list(tmp_path.iterdir()), path.read_text()) == ([path], "old")
