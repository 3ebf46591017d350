"""Starts the command line in a process of its own, set up for a quick start and end."""

import atexit
import gc
import os


def main() -> None:
    # Imports make many objects and little garbage, and what is left at the end needs no sweep.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # Importing numpy would start a thread on each core, for matrix work that no command does.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    from . import cli

    cli.main()


if __name__ == "__main__":
    main()
