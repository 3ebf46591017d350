import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from esdkit.expression.patience import OutOfTime, time_limit


def spin():
    with time_limit(0.05):
        while True:
            sum(range(100))


def test_endless_work_is_interrupted_in_any_thread():
    with pytest.raises(OutOfTime):
        spin()
    with ThreadPoolExecutor() as pool, pytest.raises(OutOfTime):
        pool.submit(spin).result()


def test_it_leaves_a_profiler_working():
    code = """if True:
        import sys
        from esdkit.expression.patience import time_limit
        sys.setprofile(lambda *_: None)
        with time_limit(5):
            pass
        (lambda: print("done"))()
    """
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)
    assert done.stdout == "done\n"
