import json
import shlex
from typing import NamedTuple

import pytest

from cam16_explorer.cli.main import main


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def colors(self):
        """The colors of output in JSON, which may not hold NaN."""
        return json.loads(self.out, parse_constant=pytest.fail)["colors"]


@pytest.fixture
def cam16(capsys, tmp_path, monkeypatch):
    """Run a command line in the test's own folder."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        status = main(shlex.split(line))
        printed = capsys.readouterr()
        return Outcome(status, printed.out, printed.err)

    return run
