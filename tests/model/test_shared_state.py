"""What threads share, and what travels between processes."""

import copy
import gc
import pickle

import pytest

from esdkit.model.collector import collector_paused
from esdkit.quantities.dimensions import VERDICT


def test_the_collector_comes_back_when_two_pauses_overlap(monkeypatch):
    other_thread, is_enabled = collector_paused(), gc.isenabled

    def look_just_before_the_other_ends():
        seen = is_enabled()
        other_thread.__exit__(None, None, None)
        return seen

    other_thread.__enter__()
    monkeypatch.setattr(gc, "isenabled", look_just_before_the_other_ends)
    with collector_paused():
        pass
    assert is_enabled()


def test_the_collector_comes_back_after_an_interruption():
    with pytest.raises(KeyboardInterrupt), collector_paused():
        assert not gc.isenabled()
        raise KeyboardInterrupt
    assert gc.isenabled()


def test_the_unit_of_a_verdict_survives_pickling():
    assert pickle.loads(pickle.dumps(VERDICT)) is copy.deepcopy(VERDICT) is VERDICT
