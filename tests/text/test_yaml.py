"""YAML as engineers write it, and the limits on what a stranger may send."""

import pytest

import normcalc
from support import write_pack


def test_numbers_and_text_are_read_as_typed(tmp_path):
    body = """
    inputs:
      small: {default: 1e-4}
      annex: {choices: [NO, 1:20, 010], default: NO}
    quantities:
      y: {expr: 2.1e5*small, source: 6.10, note: 1:20}
      norway: {expr: annex == 'NO'}
    """
    pack = normcalc.load(write_pack(tmp_path, body))
    entry = pack.run().record["values"]["y"]
    assert (entry["value"], entry["source"], entry["note"]) == (pytest.approx(21), "6.10", "1:20")
    assert (pack.run()["norway"], pack.run({"annex": "010"})["annex"]) == (True, "010")


def test_a_list_with_one_unit_is_read_as_meant_or_shown_how(tmp_path):
    (case := tmp_path / "case.yaml").write_text("pack: track-strength\ninputs:\n  axles: [0, 1.85] m\n")
    try:
        axles = normcalc.load(case).run(only=["axles"])["axles"]
    except normcalc.Error as error:
        assert '"[0, 1.85] m"' in str(error)
    else:
        assert list(axles.m_as("m")) == [0, 1.85]


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 10)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("body", "words"),
    [
        pytest.param(BOMB, "500000", id="aliases"),
        pytest.param("title: " + "[" * 100_000 + "]" * 100_000, "nest", id="nesting"),
        pytest.param("title: &a [*a]", "alias", id="alias in itself"),
        pytest.param("title: !!python/object/apply:os.getcwd []", "tag", id="tag"),
        pytest.param("# " + "x" * 9_000_000, "8 MB", id="size"),
        pytest.param("title: a\n---\ntitle: b", "document", id="two documents"),
    ],
)
def test_what_passes_a_limit_is_refused(tmp_path, body, words):
    with pytest.raises(normcalc.Error, match=words):
        normcalc.load(write_pack(tmp_path, body))
