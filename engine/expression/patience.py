"""A time limit for algebra, which can take for ever. It works in any thread and on Windows."""

import ctypes
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager


class OutOfTime(BaseException):
    """Not an Exception, since sympy catches those and tries another way."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    thread = ctypes.c_ulong(threading.get_ident())
    lock, wake = threading.Lock(), threading.Event()
    running, deadline = True, time.process_time() + seconds

    def watch() -> None:
        wait = seconds
        while not wake.wait(wait):
            # Processor time, so that a busy machine reaches the same verdicts as an idle one.
            if (wait := deadline - time.process_time()) > 0.01:
                continue
            with lock:
                if not running:
                    return
                ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, ctypes.py_object(OutOfTime))
            wait = 0.5  # Again, in case something swallowed it.

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        # An interruption that is on its way arrives at the call below, and so still in time. It
        # must not be withdrawn: that leaves Python 3.11 spinning under a profiler or debugger.
        running = False
        with lock:
            wake.set()
