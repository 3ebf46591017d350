"""A time limit for algebra, which can take for ever. It needs no signal, so any thread may use it.

It counts the thread's own processor time, so that a busy machine or server reaches the same
verdicts as an idle one.
"""

import ctypes
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_THREAD_QUERY_LIMITED_INFORMATION = 0x0800


class OutOfTime(BaseException):
    """Not an Exception, since sympy catches those and tries another way."""


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    thread, clock = ctypes.c_ulong(threading.get_ident()), _thread_clock()
    lock, wake = threading.Lock(), threading.Event()
    running, deadline = True, clock() + seconds

    def watch() -> None:
        wait = seconds
        while not wake.wait(wait):
            with lock:  # It keeps the thread, and so its clock, from ending meanwhile.
                if not running:
                    return
                if (wait := deadline - clock()) > 0.01:
                    continue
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


def _thread_clock() -> Callable[[], float]:
    """A clock of the calling thread's processor time, which another thread can read."""
    if sys.platform == "win32":
        thread_id = threading.get_native_id()
        return lambda: _windows_thread_time(thread_id)
    if hasattr(time, "pthread_getcpuclockid"):
        clock_id = time.pthread_getcpuclockid(threading.get_ident())
        return lambda: time.clock_gettime(clock_id)
    return time.process_time  # On macOS, Python offers only the time of all threads together.


if sys.platform == "win32":
    _KERNEL = ctypes.WinDLL("kernel32")
    _KERNEL.OpenThread.restype = ctypes.c_void_p

    def _windows_thread_time(thread_id: int) -> float:
        handle = _KERNEL.OpenThread(_THREAD_QUERY_LIMITED_INFORMATION, False, thread_id)
        if not handle:
            return time.process_time()
        times = [ctypes.c_uint64() for _ in range(4)]
        _KERNEL.GetThreadTimes(ctypes.c_void_p(handle), *map(ctypes.byref, times))
        _KERNEL.CloseHandle(ctypes.c_void_p(handle))
        _created, _ended, in_kernel, in_program = times
        return (in_kernel.value + in_program.value) * 1e-7
