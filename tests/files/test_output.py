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
