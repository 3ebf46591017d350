import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from esdkit.expression.timeout import OutOfTime, time_limit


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
        from esdkit.expression.timeout import time_limit
        sys.setprofile(lambda *_: None)
        with time_limit(5):
            pass
        (lambda: print("done"))()
    """
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, timeout=60)
    assert done.stdout == "done\n"


def test_the_work_of_other_threads_does_not_count():
    def work(seconds):
        end = time.thread_time() + seconds
        while time.thread_time() < end:
            pass
        return "done"

    with ThreadPoolExecutor() as pool:
        pool.submit(work, 0).result()
        with time_limit(0.1):
            assert pool.submit(work, 0.4).result() == "done"
