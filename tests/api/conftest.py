import pytest

import esdkit


@pytest.fixture(scope="module")
def emulsifiable():
    return esdkit.load("pt13.emulsifiable")
