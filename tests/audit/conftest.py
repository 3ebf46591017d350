import json
import textwrap

import pytest


@pytest.fixture
def audited(cli, write):
    """The JSON report on a scenario, given the sections that follow its id and title."""

    def audited(text):
        path = write("part: demo.x\ntitle: Demo\n" + textwrap.dedent(text))
        result = cli("audit", path, "--json")
        assert result.exit_code in (0, 1), result.stderr
        assert cli("audit", path, "--explain").exit_code == result.exit_code
        return json.loads(result.stdout) | {"status": result.exit_code}

    return audited
