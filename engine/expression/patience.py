"""A time limit for algebra, which can take for ever. It works in any thread and on Windows."""

import ctypes
import threading
from collections.abc import Iterator
from contextlib import contextmanager


class OutOfTime(BaseException):
    """Not an Exception, since sympy catches those and tries another way."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    thread = ctypes.c_ulong(threading.get_ident())
    lock, wake = threading.Lock(), threading.Event()
    running = True

    def watch() -> None:
        wait = seconds
        while not wake.wait(wait):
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
