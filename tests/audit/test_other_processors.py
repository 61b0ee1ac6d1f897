"""Another processor's sine or power may differ in the last digit. Honest sheets must verify there too."""

import numpy as np
import pytest

import normcalc
from normcalc.evaluation.kernels import Repeats
from support import EXAMPLES, cli

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("case", [path for path in EXAMPLES if "shell" not in path.name], ids=lambda path: path.stem)
def test_a_sheet_verifies_where_the_last_digits_differ(case, tmp_path, monkeypatch):
    normcalc.load(case).run().save(sheet := tmp_path / "sheet.html")
    exact = Repeats.__call__

    def nudged(function, *arguments):
        value = function(*arguments)
        is_exact = not isinstance(value, np.ndarray) or np.all(value == np.rint(value))
        return value if is_exact else np.nextafter(value, np.inf)

    monkeypatch.setattr(Repeats, "__call__", lambda *arguments: nudged(exact, *arguments))
    monkeypatch.setattr(np, "sqrt", lambda amount, root=np.sqrt: nudged(root, amount))
    outcome = cli("verify", sheet)
    assert outcome.exit_code == 0, outcome.output
