"""In no shipped pack does a FAIL become a PASS because something was not given, but for the exceptions listed here."""

import re
from functools import cache

import click
import pytest

import normcalc
from methods.omissions import Walk
from normcalc.cases.case import Case
from normcalc.cli.main import main
from normcalc.cli.summaries.run_summary import report
from normcalc.editing.examples import examples_of
from normcalc.editing.selection import select
from normcalc.evaluation.run import prepare
from normcalc.text.files import read_source
from normcalc.text.yaml_reading.yaml_nodes import top_level_text
from support import EXAMPLES, ROOT, write_pack

pytestmark = pytest.mark.slow

LIBRARY = select(str(ROOT / "formulas"))
DEFAULT = "falls back on a stated default"

# By pack: the names that may be left out, and why. Names in one key are an exception only when they go together.
EXCEPTIONS = {
    "chimney-wind": {
        "ring_masses": "the load itself: platforms and caps",
        "openings": "the structure itself: with none given, the wall is whole",
        **dict.fromkeys(["segments.added_mass", "cladding", "modes", "section_count"], DEFAULT),
        **dict.fromkeys(["gamma_g", "gamma_g_min", "Sh", "St", "rho_air", "C_alt", "C_rel", "C_dir"], DEFAULT),
    },
    "steel-strut": {
        "M_max": "the load itself: a moment",
        "e": "the load itself: a bow",
        "d0 theta0": "the load itself: a displaced end",
        "lambda_u": "the demand itself; with R_y the code's limit stands in",
        "R_y": "the demand itself: beside a whole Eurocode check, it asks for the DBN checks",
        "f_y en_curve": "the demand itself: beside the DBN checks, they ask for the Eurocode's",
        "f_y manufacture": "the demand itself: beside the DBN checks, they ask for the Eurocode's",
        "c c_0": "the code's table of connections stands in for the springs",
        "c_0": DEFAULT,
        "gamma_c": DEFAULT,
        "gamma_n": DEFAULT,
    },
    "steel-truss": {
        "f_limit": "the demand itself: the deflection allowed",
        "lambda_u": "the demand itself; with R_y the code's limit stands in",
        **dict.fromkeys(["loads.Fx", "loads.Fy"], "the load itself"),
        **dict.fromkeys(["f_direction", "members.mu_out"], DEFAULT),
    },
    "steel-flange": {
        "e_min": "the demand itself: the code's edge distance",
        "d_hole": DEFAULT,
    },
    "zinc-coating": {
        "t_m T_m": "with no survey at all, the forecast from the site decides",
        "t_i T_i": "with no earlier survey, the mean rate decides",
        "category": "the load itself: of two statements of the exposure, the climate is left",
        "groups.t_0": "falls back on the case's t_0",
        "b": DEFAULT,
    },
    "track-buckling": {"method": DEFAULT},
    "track-speed": {
        "t_fasten": "the load itself: the temperature at which the rails were fastened",
        "V_line": "the demand itself: the speed wanted",
        "U_winter": DEFAULT,
    },
    "track-welded": {
        "t_fasten": "the load itself: the temperature at which the rails were fastened",
        "unlisted": "the load itself: further vehicles",
        "U_winter": DEFAULT,
    },
    "vehicle-impact": {
        "K_dv_2 H_mean_2": "the load itself: what the tests measured",
        "sigma_turnout_records": "the load itself: what the tests measured",
    },
}
# A name under these headings of a summary tells the reader nothing of what was left out.
NOT_A_DISCLOSURE = ("Checks, with", "Results", "Weak evidence", "Given ")


def cases_of(model):
    """The pack's case files, and those of its own examples that run to a verdict."""
    paths = [path for path in EXAMPLES if top_level_text(read_source(path), "pack") == model.id]
    cases = {path.name: normcalc.load(path)._case for path in paths}
    for example in examples_of(model, LIBRARY.loader.catalogue.library(model.source)):
        if any(each.name == "verdict" and each.expected in ("pass", "fail") for each in example.expectations):
            cases[example.title] = example.case
    return cases


@cache
def walked(source):
    model = LIBRARY.loader.load(LIBRARY.loader.catalogue.open(source))
    walk = Walk(prepare(model))
    escapes = walk.escapes(cases_of(model)) if walk.deciding else ()
    return walk, list({(escape.omitted, escape.failure.checks): escape for escape in escapes}.values())


def excuses(model, escape):
    """The exceptions that between them cover what was omitted; none if they leave some of it."""
    groups = [set(key.split()) for key in EXCEPTIONS.get(model.id, {})]
    within = [group for group in groups if group <= set(escape.omitted)]
    return within if set().union(*within) == set(escape.omitted) else []


def is_named(name, text):
    return re.search(rf"(?<![\w.]){re.escape(name)}(?!\w)", text) is not None


every_pack = pytest.mark.parametrize("source", LIBRARY.sources, ids=lambda source: source.path.rpartition("/")[2])


@every_pack
def test_no_failure_becomes_a_pass_when_something_is_not_given(source):
    walk, escapes = walked(source)
    assert [str(escape) for escape in escapes if not excuses(walk.model, escape)] == []


@every_pack
def test_an_exception_names_the_check_left_out_or_the_default_used(source, capsys):
    walk, escapes = walked(source)
    silent = []
    for escape in escapes:
        with click.Context(main):
            report(walk.record(escape), False, [], "en", "full")
        blocks = capsys.readouterr().out.split("\n\n")
        told = "\n".join(block for block in blocks if not block.startswith(NOT_A_DISCLOSURE))
        told = re.sub(r"Verdict: PASS.*", "", told)
        names_the_checks = all(is_named(check, told) for check in escape.failure.checks)
        names_the_inputs = all(any(is_named(name, told) for name in group) for group in excuses(walk.model, escape))
        if not (names_the_checks or names_the_inputs):
            silent.append(str(escape))
    assert silent == []


def test_the_walk_finds_a_check_that_vanishes_by_an_input_a_pair_or_a_column(tmp_path):
    body = """
        inputs:
          load: {}
          sound: {optional: true}
          single: {optional: true}
          left: {optional: true}
          right: {optional: true}
          rows: {type: table, columns: {x: {}, limit: {optional: true}}}
        checks:
          always: {expr: load > 0}
          waits: {expr: sound >= 1}
          by_input: {expr: single >= 1, applies_if: given(single)}
          by_pair: {expr: left*right >= 1, applies_if: given(left) or given(right)}
          by_column: {each: rows, expr: rows.x <= rows.limit, applies_if: present(rows.limit)}
    """
    walk = Walk(normcalc.load(write_pack(tmp_path, body))._program)
    sound = {"load": 1, "sound": 1, "single": 1, "left": 1, "right": 1, "rows": [{"x": 1, "limit": 2}]}
    cases = {"sound": sound, "over its limit": sound | {"rows": [{"x": 3, "limit": 2}]}}
    escapes = walk.escapes({title: Case().with_inputs(inputs) for title, inputs in cases.items()})
    assert {escape.omitted for escape in escapes} == {("single",), ("left", "right"), ("rows.limit",)}
