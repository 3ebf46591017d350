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
    interrupt = ctypes.pythonapi.PyThreadState_SetAsyncExc
    lock, done, fired = threading.Lock(), threading.Event(), threading.Event()

    def watch() -> None:
        wait = seconds
        while not done.wait(wait):
            with lock:
                if not done.is_set():
                    fired.set()
                    interrupt(thread, ctypes.py_object(OutOfTime))
            wait = 0.5  # Again, in case something swallowed it.

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        with lock:
            done.set()
            # Withdraws an interruption that has not arrived yet. With none to withdraw, the
            # call makes Python 3.11 spin for ever under a profiler.
            if fired.is_set():
                interrupt(thread, None)
