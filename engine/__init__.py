"""Run, audit and typeset the equations of Emission Scenario Documents."""

from .api import Result, Scenario, load
from .errors import Error

__version__ = "0.1.0"
__all__ = ["Error", "Result", "Scenario", "load"]
