"""The columns of a case's tables and lists: each is read, named as unused, or refused."""

import pytest

import normcalc
from support import write_pack

SURVEY = """
    inputs:
      groups:
        type: table
        optional: true
        columns: {t_m: {unit: um}, t_0: {unit: um, optional: true}, count: {default: 1}}
      P_dyn_records: {type: list, unit: kN, optional: true}
      Y_records: {type: list, unit: kN, optional: true}
      P_dyn: {unit: kN, optional: true}
    quantities:
      lost: {expr: "sum((t if present(t) else 80[um]) - m for t, m in zip(groups.t_0, groups.t_m))", unit: um}
      load: {expr: mean(P_dyn_records), unit: kN}
"""


@pytest.fixture(scope="module")
def survey(tmp_path_factory):
    folder = tmp_path_factory.mktemp("survey")
    pack = normcalc.load(write_pack(folder, SURVEY))

    def run(name, text, part=""):
        (folder / "file.csv").write_text(text, "utf-8")
        return pack.run({name: f"{folder / 'file.csv'}{part}"})

    run.pack = pack
    return run


@pytest.mark.parametrize("text", ["t_m [um]\n50\n", "t_m [um],t_0\n50,\n", "t_m [um],where\n50,top chord\n"])
def test_an_optional_column_left_out_is_one_of_empty_cells(survey, text):
    assert survey("groups", text)["lost"].m == pytest.approx(30)


@pytest.mark.parametrize("own", ["initial [um]\n50,110", "initial\n50,0.11 mm", "t0 (um)\n50,110"])
def test_unread_numbers_may_be_the_missing_column(survey, own):
    with pytest.raises(normcalc.Error, match=r"is not read, while the table lacks `t_0` or `count`(.|\n)*empty column"):
        survey("groups", f"t_m [um],{own}\n")


def test_own_numbers_are_named_once_no_column_is_missing(survey):
    (remark,) = survey("groups", "t_m [um],page,t_0,count\n50,7,,\n").record["unread"]
    assert remark.endswith("file.csv: columns not read: `page`.")


def test_a_list_names_its_gaps_and_the_other_columns(survey):
    result = survey("P_dyn_records", "Line 5\npass,P [kN]\n1,140\n2,\n3,160\n", "#P")
    assert result["load"].m == 150
    assert result.record["unread"][0].endswith("`pass`; lines above the header not read: 1; no value in lines: 4.")


@pytest.mark.parametrize(("heading", "part"), [("P_dyn", ""), ("wheel load", ""), ("Y", "#Y")])
def test_the_only_column_is_the_list(survey, heading, part):
    assert survey("P_dyn_records", f"{heading} [kN]\n40\n50\n", part)["load"].m == 45


@pytest.mark.parametrize(
    ("name", "heading"), [("P_dyn_records", "Y"), ("P_dyn_records", "lost"), ("Y_records", "P_dyn")]
)
def test_unless_it_is_another_quantity(survey, name, heading):
    with pytest.raises(normcalc.Error, match=f"`{heading}`, which is another quantity"):
        survey(name, f"{heading} [kN]\n40\n")


def test_rows_in_the_case_follow_the_same_rules(survey):
    assert survey.pack.run({"groups": [["t_m (um)", "t_0, мкм"], [50, 110]]})["lost"].m == pytest.approx(60)
    with pytest.raises(normcalc.Error, match="fewer cells"):
        survey.pack.run({"groups": [["t_m [um]", "t_0 [um]"], [75]]})
