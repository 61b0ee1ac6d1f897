"""The truss pack from outside: refusals, units, verdicts that must not be a pass, replay, and searches."""

import csv

import numpy as np
import pandas as pd
import pytest

import normcalc
from normcalc.procedures.frames import analysis, eigen, stiffness
from support import ROOT, cli

MODELS = ROOT / "formulas" / "steel" / "truss-models"
ROOF = ROOT / "examples" / "steel-truss.yaml"
STEEL = {"R_y": "240 MPa"}

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def pack():
    return normcalc.load("steel-truss")


def model(name, **inputs):
    return {file.stem: file.read_text("utf-8") for file in (MODELS / name).iterdir()} | inputs


def pratt(**inputs):
    return model("pratt", self_weight="own", **inputs)


def edited(case, table, row, /, **cells):
    """With cells of one row, counted from 1, replaced. The row after the last starts as a copy of it."""
    rows = list(csv.DictReader(case[table].splitlines()))
    rows += [dict(rows[-1])] if row > len(rows) else []
    for name, cell in cells.items():
        rows[row - 1][next((key for key in rows[0] if key.split()[0] == name), name)] = cell
    return case | {table: pd.DataFrame(rows).to_csv(index=False)}


def verdicts(result):
    return {name: check["verdict"] for name, check in result.checks.items()}


@pytest.mark.parametrize(
    ("table", "row", "cells", "words"),
    [
        ("nodes", 9, {"x": 20}, "name is repeated from row 8"),
        ("nodes", 9, {"node": "far", "x": 20}, "no member"),
        ("nodes", 8, {"x": 6.0000005}, "within 0.001 mm of node `U2`"),
        ("members", 3, {"member": "L01"}, "name is repeated from row 1"),
        ("members", 3, {"end": "L9"}, "unknown node `L9`"),
        ("members", 3, {"end": "L2"}, "from a node to itself"),
        ("members", 3, {"t": ""}, "no section"),
        ("members", 3, {"A": "900 mm^2"}, "both kinds of section"),
        ("members", 3, {"t": 38}, "half the diameter"),
        ("members", 3, {"hinges": "both", "spring_end": "5 kN*m/rad"}, "both a hinge and a spring"),
        ("members", 3, {"D": "", "t": "", "A": "9 cm^2", "spring_end": "5 kN*m/rad"}, "no `I`"),
        ("supports", 3, {}, "support is repeated from row 2"),
        ("supports", 2, {"node": "L9"}, "unknown node"),
        ("supports", 2, {"kz": "5 kN/m"}, "`uz`, which is fixed"),
        ("supports", 2, {"ky": "5 kN/m"}, "fixed in a plane model"),
        ("loads", 4, {"node": "u1"}, "Did you mean `U1`"),
        ("loads", 4, {"Fy": "1 kN"}, "`Fy` must be 0"),
        ("loads", 4, {"Mz": "1 kN*m"}, "`Mz` must be 0"),
        ("combinations", 2, {"case": "sleet"}, "unknown case `sleet`"),
        ("combinations", 2, {"case": "deck"}, "case is repeated"),
        ("combinations", 2, {"kind": "ultimate"}, "two kinds"),
    ],
)
def test_a_bad_row_is_named(pack, table, row, cells, words):
    with pytest.raises(normcalc.Error) as refusal:
        pack.run(edited(pratt(), table, row, **cells), only=["N"])
    assert f"`{table}`, row {row} " in str(refusal.value)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (edited(model("tripod"), "nodes", 2, y=""), "`nodes`, row 2 .* other nodes have it"),
        (edited(model("tripod"), "loads", 1, Mz="1 kN*m"), "node top: it is free to turn in rz"),
        (model("spring-beam"), "no load at all"),
        (edited(model("corner"), "loads", 1, Fz=0), "no load at all"),
        (pratt(combination="ful"), "unknown combination `ful`"),
        (
            model("portal", joints="hinged") | {"members": model("portal")["members"].replace("frame", "web")},
            "B .* in ux",
        ),
    ],
)
def test_a_bad_model_is_refused(pack, case, words):
    with pytest.raises(normcalc.Error, match=words):
        pack.run(case)


def test_other_units_and_another_order_change_nothing(pack):
    case = pratt(**STEEL)
    nodes, members, loads = (pd.read_csv(MODELS / "pratt" / f"{name}.csv") for name in ("nodes", "members", "loads"))
    other = case | {
        "nodes": pd.DataFrame(
            {"node": nodes["node"], "x [ft]": nodes["x [m]"] / 0.3048, "z [mm]": nodes["z [m]"] * 1e3}
        )[::-1],
        "members": members.rename(columns={"start": "end", "end": "start"})[::-1],
        "loads": loads.assign(**{"Fz [kN]": loads["Fz [kN]"] * 1e3}).rename(columns={"Fz [kN]": "Fz [N]"}),
    }
    first, second = pack.run(case), pack.run(other)
    for name in ("N", "M_max", "uz", "utilisation", "sigma_secondary"):
        assert second[name].magnitude[::-1] == pytest.approx(first[name].magnitude, rel=1e-8, abs=1e-9), name


def test_the_governing_member_gets_what_steel_strut_gives_it(pack):
    truss = pack.run(pratt(combination="drifted", **STEEL), only=["N", "M_max", "L_cr", "alpha_sway", "u_max"])
    P, M, L_cr = -truss["N"][6], truss["M_max"][6], truss["L_cr"][6]
    inputs = {"D": "89 mm", "t": "4 mm", "L_cr": L_cr, "N": P, "M_I": M, **STEEL}
    strut = normcalc.load("steel-strut").run(inputs, only=["sigma_2b", "N_cr"])
    assert P / strut["N_cr"] > 1 / truss["alpha_sway"]
    assert truss["u_max"].magnitude == pytest.approx(strut["sigma_2b"].m_as("MPa") / 240, rel=1e-9)


def test_only_the_forces_need_no_buckling_and_one_factorisation(pack, monkeypatch):
    factorised, exact = [], stiffness.factorised
    monkeypatch.setattr(stiffness, "factorised", lambda matrix: factorised.append(matrix) or exact(matrix))
    monkeypatch.setattr(eigen.Pencil, "least_factor", None)
    pack.run(pratt(E="201 GPa"), only=["N", "ux", "f_max", "reaction_z"])
    assert len(factorised) == 1


def test_a_scheme_that_is_a_mechanism_is_absent_with_that_reason(pack):
    values = pack.run(model("mechanism", joints="rigid")).record["values"]
    assert "mechanism" in values["N_hinged"]["reason"]
    assert values["sigma_secondary"]["value"] is None
    assert len(values["N_rigid"]["value"]) == 4


def test_what_is_left_out_stands_beside_the_verdict(pack):
    record = pack.run(edited(model("portal", **STEEL), "loads", 7, case="crane")).record
    assert record["values"]["unused_cases"]["value"] == ["crane"]
    for name in ("self_weight", "unused_cases", "f_limit", "mu_out"):
        assert name in " ".join(record["not_checked"])


@pytest.mark.parametrize("name", ["tripod", "pratt", "gantry"])
def test_a_sheet_with_ties_verifies_where_the_solver_rounds_otherwise(name, tmp_path, monkeypatch):
    """The tripod has a double mode; the hinged truss and the gantry have members that tie, and chords that can spin."""
    case = model(name, self_weight="own", joints="continuous_chords" if name == "gantry" else "hinged", **STEEL)
    case.pop("combinations", None)
    if name != "tripod":
        case["loads"] = "node,Fz [kN]\n" + ("U2" if name == "pratt" else "F3") + ",-20\n"
    normcalc.load("steel-truss").run(case).save(sheet := tmp_path / "sheet.html")
    exact, random = stiffness.factorised, np.random.default_rng(0)

    def rounded_otherwise(matrix):
        matrix = matrix.copy()
        matrix.data *= 1 + random.uniform(-4e-16, 4e-16, matrix.nnz)
        return exact(matrix)

    monkeypatch.setattr(stiffness, "factorised", rounded_otherwise)
    monkeypatch.setattr(analysis, "_KEPT", [])
    outcome = cli("verify", sheet)
    assert outcome.exit_code == 0, outcome.output


def test_a_limit_and_a_batch_agree_with_single_runs():
    roof = normcalc.load(ROOF)
    at_limit = roof.limit({"gamma_c": 0.75}, "gamma_n").result
    assert at_limit["u_max"].magnitude == pytest.approx(1, abs=1e-3)
    cases = pd.DataFrame({"joints": ["hinged", "rigid", "rigid"], "R_y [MPa]": [240, 240, 200]})
    batch = roof.batch(cases)
    for row, (joints, R_y) in enumerate(cases.itertuples(index=False)):
        single = roof.run({"joints": joints, "R_y": f"{R_y} MPa"})
        assert batch["u_max"][row] == pytest.approx(single["u_max"].magnitude, rel=1e-12)
        assert (batch["verdict"][row], batch["governing_member"][row]) == (single.verdict, single["governing_member"])


@pytest.mark.parametrize(("force", "is_named"), [("30 kN", True), ("-30 kN", False)])
def test_weights_copied_from_a_drawing_without_their_sign_are_pointed_out(pack, force, is_named):
    post = {
        "nodes": "node,x [m],z [m]\nA,0,0\nB,0,2\n",
        "members": "member,start,end,D [mm],t [mm]\npost,A,B,76,4\n",
        "supports": "node,ux,uz\nA,fixed,fixed\nB,fixed,free\n",
        "loads": [{"node": "B", "Fz": force}, {"node": "B", "Fx": "1 kN"}],
    }
    assert ("z points up" in " ".join(pack.run(post | STEEL).record["not_checked"])) == is_named
