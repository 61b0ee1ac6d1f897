"""A sheet outlives the release that made it: it still verifies, is never called OK, and fails if its figures differ."""

import base64
import json
import re

import pytest

import normcalc
from audit.pdf_forging import Forgery, copied
from normcalc.audit.statements import vocabulary
from normcalc.record.record import versions
from normcalc.sheets.document import DETAILS
from normcalc.sheets.formats import sheet_bytes
from normcalc.sheets.phrases import PHRASES
from normcalc.text.words import Words
from normcalc.web.offered_packs import Workbench
from normcalc.web.sheet_requests import verify_upload
from stored import STORED, archived, installed, page_finding, replayed, said, todays
from support import cli, write_pack

pytestmark = pytest.mark.slow

LIMIT, UKRAINIAN = "track-strength-limit-en", "track-strength-uk"
POSTS = """
not_checked: [{en: Fatigue of the welds, uk: Втома швів}]
inputs:
  N: {title: {en: Load, uk: Навантаження}, unit: kN, range: [1, 500]}
  R_c: {title: Radius, unit: m, range: [100, inf], named: {straight: inf}, default: straight}
  grade: {title: {en: Grade, uk: Клас}, choices: {mild: {title: Mild steel}, high: {title: Hard steel}}}
quantities:
  R: {title: {en: Resistance, uk: Опір}, unit: kN, expr: "120[kN] if grade == 'high' else 70[kN]"}
  spare: {title: {en: Spare load, uk: Запас}, unit: kN, digits: 2, expr: R - N/3}
  tiny: {title: 微小, unit: m^2, expr: "-N/(7e9[kPa])"}
  turns: {title: Turns, unit: deg, expr: "[10[deg]*i + 1.5[deg] for i in range(3)]"}
  shares: {title: Shares, unit: kN, expr: "[N/(i + 3) for i in range(12)]"}
  x_bar: {title: "Mean `x_bar`", unit: "%", expr: "N/(300[kN])"}
  halved: {title: At half the load, unit: "%", expr: "at(x_bar, N=N/2)"}
  grid: {title: Grid, expr: "[[i + 1, 2*i + 300] for i in range(3)]"}
  is_light: {title: Light, expr: "N < 60[kN]"}
  order: {title: Order, text: {en: "A post for {N}", uk: "Стояк на {N}"}}
checks:
  strength: {title: {en: Strength, uk: Міцність}, expr: N <= R}
  curve: {title: Curve, expr: "R_c >= 300[m]"}
  tall: {title: Tall condition, expr: "(N + R)/sqrt(2) - R/2 >= (N/2 if is_light else N/3)"}
  nested: {title: Nested fractions, expr: "(N + R)/sqrt(2) - R/2 >= N/4"}
results: [R, spare, tiny, turns, shares, is_light, order, x_bar, halved, grid]
"""


@pytest.fixture(scope="module")
def posts(tmp_path_factory):
    return normcalc.load(write_pack(tmp_path_factory.mktemp("posts"), POSTS))


@pytest.fixture(scope="module")
def post(posts):
    return posts.run({"N": "100 kN", "grade": "high"})._record


def replaced(page, old, new, position=0):
    text = page.decode()
    start = [found.start() for found in re.finditer(re.escape(old), text)][position]
    return (text[:start] + new + text[start + len(old) :]).encode()


def test_stored_sheets_verify_after_the_wording_has_changed(posts, tmp_path, monkeypatch):
    sheets = [tmp_path / "sheet.html", tmp_path / "sheet.pdf"]
    for sheet in sheets:
        posts.run({"N": "100 kN", "grade": "mild"}).save(sheet)
        assert "2. Page: OK" in cli("verify", sheet).stdout
    for key, words in PHRASES.items():
        monkeypatch.setitem(PHRASES, key, Words(f"{words.en} anew", f"{words.uk} наново"))
    assert "2. Page: FAILED" in cli("verify", sheets[0]).stdout
    with installed(normcalc="9.0"):
        for sheet in (*sheets, STORED / "sheet.html", STORED / "sheet.pdf"):
            outcome = cli("verify", sheet)
            assert outcome.exit_code == 0, outcome.output
            for words in ("2. Page: partly checked", "(here 9.0)", "the verdict, ", "Not compared: ", "only in part"):
                assert words in outcome.stdout


@pytest.mark.parametrize("suffix", [".html", ".pdf"])
@pytest.mark.parametrize(("detail", "language"), list(zip(DETAILS, ["en", "uk", "en"], strict=True)))
def test_every_length_verifies_now_and_later(post, suffix, detail, language):
    page = sheet_bytes(post, suffix, language, detail)
    assert page_finding(page, post).word() == "OK"
    later = page_finding(page, post, normcalc="9.0")
    assert later.word() == "partly checked", said(later)
    assert "the verdict, 4 checks, 10 results, 3 inputs." in said(later)


@pytest.mark.parametrize(
    ("language", "old", "new", "words"),
    [
        ("en", ">87<", ">88<", "for `spare`"),
        ("en", ">−1.429<", ">1.429<", "for `tiny`"),
        ("en", ">−8<", ">−6<", "for `tiny`"),
        ("en", ">11.5<", ">21.5<", "for `turns`"),
        ("en", "12 values", "13 values", "for `shares`"),
        ("en", ">7.143<", ">7.148<", "for `shares`"),
        ("en", ">11.11<", ">17.11<", "as item 7 of `shares`"),
        ("en", ">302<", ">312<", "for `grid`"),
        ("en", ">no<", ">yes<", "for `is_light`"),
        ("en", "A post for 100", "A post for 900", "for `order`"),
        ("uk", "Стояк на 100", "Стояк на 900", "for `order`"),
        ("en", ">Hard steel<", ">Mild steel<", "for `grade`"),
        ("en", "Fatigue of the welds", "Paint", "does not say that `Fatigue of the welds` is not checked"),
        ("en", "0.83, ", "0.63, ", "for the check `strength`"),
        ("uk", "0,83, ", "0,63, ", "for the check `strength`"),
    ],
)
def test_each_kind_of_result_is_compared(post, language, old, new, words):
    finding = page_finding(replaced(sheet_bytes(post, ".html", language), old, new), post, normcalc="9.0")
    assert (finding.word(), words in said(finding)) == ("FAILED", True), said(finding)


@pytest.mark.parametrize(
    ("stem", "old", "new", "position", "words"),
    [
        (UKRAINIAN, ">ВИКОНАНО<", ">НЕ ВИКОНАНО<", 0, "states the verdict `НЕ ВИКОНАНО`"),
        (UKRAINIAN, ">0,83<", ">0,38<", 0, "for the check `subgrade`"),
        (UKRAINIAN, ">виконано<", ">НЕ ВИКОНАНО<", 11, "for the check `low_speed`"),
        (UKRAINIAN, ">1,102<", ">1,702<", 0, "for `y`"),
        (UKRAINIAN, "<mn>162,0</mn>", "<mn>152,0</mn>", 1, "the step of `P_dyn`"),
        (LIMIT, "<mn>118.9</mn>", "<mn>148.9</mn>", 1, "the highest value 118.9 km/h"),
        (LIMIT, "The highest value", "The lowest value", 0, "the highest value 118.9 km/h"),
        (LIMIT, "The highest value at which", "Nearly", 0, "does not state the limit"),
        (LIMIT, "<mn>200</mn>", "<mn>300</mn>", 0, "the range that was scanned"),
        (LIMIT, "<mn>165.7</mn>", "<mn>185.7</mn>", 0, "the check `ballast` is met for"),
        (LIMIT, "whole range", "no value", 0, "the check `rail_foot` is met for"),
    ],
)
def test_a_ukrainian_sheet_and_a_limit_of_the_first_release(stem, old, new, position, words):
    finding = page_finding(replaced(archived("sheets")[f"{stem}.html"], old, new, position), replayed(stem))
    assert (finding.word(), words in said(finding)) == ("FAILED", True), said(finding)


@pytest.mark.parametrize(
    ("stem", "old", "new", "position", "words"),
    [(UKRAINIAN, "0,83", "0,38", 0, "for the check `subgrade`"), (LIMIT, "118.9", "188.9", 1, "the highest value")],
)
def test_the_same_in_pdf(stem, old, new, position, words):
    forgery = Forgery(copied(archived("sheets")[f"{stem}.pdf"], slice(1)))
    forgery.retype(old, new, position)
    assert words in page_finding(forgery.saved(), replayed(stem)).summary


def test_a_verdict_that_is_half_hidden_fails(posts):
    failing = posts.run({"N": "100 kN", "grade": "mild"})._record
    page = replaced(
        sheet_bytes(failing, ".html", "uk"), ">НЕ ВИКОНАНО<", '><span style="font-size:0">НЕ</span> ВИКОНАНО<'
    )
    assert "font-size: 0" in page_finding(page, failing, normcalc="9.0").summary


def test_the_outcome_of_each_choice_is_compared(posts):
    limit = posts.limit({"N": "100 kN"}, "grade").result._record
    page = sheet_bytes(limit, ".html", "en", "summary")
    assert page_finding(page, limit, normcalc="9.0").word() == "partly checked"
    assert "for the choice `mild`" in page_finding(replaced(page, ">1.43<", ">0.43<"), limit, normcalc="9.0").summary


def test_a_range_with_a_named_end_is_compared(posts):
    limit = posts.limit({"N": "100 kN", "grade": "high"}, "R_c").result._record
    page = sheet_bytes(limit, ".html", "en", "summary")
    assert page_finding(page, limit, normcalc="9.0").word() == "partly checked"
    assert "the range that was scanned" in said(
        page_finding(replaced(page, ">straight<", ">900<"), limit, normcalc="9")
    )


def test_a_limit_that_was_taken_out_of_the_record_fails():
    page = re.sub(rb'"limit": \{.*?\n \},', b"", archived("sheets")[f"{LIMIT}.html"], count=1, flags=re.DOTALL)
    assert "states a limit" in page_finding(page, replayed(LIMIT)).summary


@pytest.mark.parametrize("library", ["numpy", "matplotlib", "typst"])
def test_another_library_lowers_the_answer_only_if_the_page_differs(post, library):
    page = sheet_bytes(post, ".html", "en", "summary")
    assert page_finding(page, post, **{library: "99"}).word() == "OK"
    reworded = page_finding(replaced(page, "Main results", "Results"), post, **{library: "99"})
    assert (reworded.word(), f"{library} `" in reworded.summary) == ("partly checked", True)
    assert page_finding(replaced(page, ">0.83<", ">0.38<"), post, **{library: "99"}).word() == "FAILED"


@pytest.mark.parametrize(
    ("claim", "answer"), [('"normcalc": "0.9"', "partly checked"), ('"other": "1"', "FAILED"), ("", "FAILED")]
)
def test_a_forged_version_never_leads_to_ok(claim, answer):
    stem = "zinc-groups-en"
    page = replaced(todays(stem, ".html"), f'"normcalc": "{versions()["normcalc"]}",', claim and f"{claim},")
    assert page_finding(replaced(page, "Main results", "Results"), replayed(stem)).word() == answer
    assert page_finding(replaced(page, ">1.22<", ">0.22<"), replayed(stem)).word() == "FAILED"


def test_a_record_cannot_shed_what_is_not_checked_by_claiming_to_be_old(post, tmp_path):
    record = json.loads(post.to_json())
    record["versions"]["normcalc"] = "1.0.0"
    del record["not_checked"]
    (tmp_path / "record.json").write_text(json.dumps(record))
    assert "1. Values: FAILED: `not_checked`" in cli("verify", tmp_path / "record.json").stdout


def test_a_later_release_will_know_the_words_of_today():
    """If this fails, add the new wording to audit/statements/vocabulary.py, beside the old."""
    known = {
        "verdict {}": vocabulary.VERDICTS | {"calculation": vocabulary.CALCULATION},
        "{}": vocabulary.OUTCOMES | vocabulary.TRUTHS | {"whole range": vocabulary.RANGES["all"]},
        "limit {}": vocabulary.LIMITS,
        "more {}": vocabulary.OMITTED,
        "no value": {"": vocabulary.RANGES["none"]},
    }
    for key, words in known.items():
        for meaning, wordings in words.items():
            assert PHRASES[key.format(meaning)] in wordings


def test_a_fresh_sheet_is_written_from_the_record_of_a_forged_one(tmp_path):
    forged, fresh = tmp_path / "forged.html", tmp_path / "fresh.html"
    forged.write_bytes(replaced(archived("sheets")[f"{UKRAINIAN}.html"], ">0,83<", ">0,38<"))
    assert cli("verify", forged, "-o", fresh, "--detail", "summary").exit_code == 1
    assert ">0,83<" in fresh.read_text("utf-8")
    assert page_finding(fresh.read_bytes(), replayed(UKRAINIAN)).word() == "OK"


def test_no_fresh_sheet_is_written_from_false_values(post, tmp_path):
    record, fresh = tmp_path / "record.json", tmp_path / "fresh.html"
    record.write_text(post.to_json().replace('"verdict": "pass"', '"verdict": "fail"', 1), "utf-8")
    outcome = cli("verify", record, "-o", fresh)
    assert (outcome.exit_code, "No new sheet" in outcome.stderr, fresh.exists()) == (1, True, False)


def test_the_fresh_sheet_does_not_replace_the_stored_one(tmp_path):
    (sheet := tmp_path / "sheet.html").write_bytes(stored := (STORED / "sheet.html").read_bytes())
    assert (cli("verify", sheet, "-o", sheet).exit_code, sheet.read_bytes()) == (2, stored)


@pytest.mark.parametrize("utilisation", [">0.83<", ">0.38<"])
def test_the_workbench_gives_the_same_answers(utilisation, tmp_path):
    (sheet := tmp_path / "sheet.html").write_bytes(
        replaced((STORED / "sheet.html").read_bytes(), ">0.83<", utilisation)
    )
    file = {"name": sheet.name, "data": base64.b64encode(sheet.read_bytes()).decode()}
    answer, outcome = verify_upload(Workbench(()), {"lang": "en", "file": file}), cli("verify", sheet)
    lines = [f"{each['question']}: {each['answer']}: " + "\n   ".join(each["lines"]) for each in answer["answers"]]
    assert outcome.stdout.startswith("\n".join(lines))
    assert answer["verified"] == answer.get("partly", False) == (outcome.exit_code == 0)
