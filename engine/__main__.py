"""Starts the command line in a process of its own, set up for a quick start and end."""

import atexit
import gc
import os
import sys


def main() -> None:
    # Imports make many objects and little garbage, and what is left at the end needs no sweep.
    gc.set_threshold(100_000)
    atexit.register(gc.freeze)
    # Importing numpy would start a thread on each core, for matrix work that no command does.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    from . import cli

    try:
        cli.main()
    except Exception as error:
        if os.environ.get("ESDKIT_DEBUG"):
            raise
        print(
            f"esdkit met a fault of its own ({type(error).__name__}: {error}). Please report it, "
            "with the details that the same command prints when ESDKIT_DEBUG=1 is set.",
            file=sys.stderr,
        )
        sys.exit(2)


if __name__ == "__main__":
    main()
