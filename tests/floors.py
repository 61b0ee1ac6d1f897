"""A floor of simply supported bays, whose limits are known in closed form, for the tests of reports.

The load is limited by bending to 8 M_R/L^2 and by shear to 2 V_R/L, with M_R = 100 kN*m (low) or 200 kN*m (high).
"""

from html.parser import HTMLParser

from support import write_pack

PACK = """
title: {en: Floor bays, uk: Прольоти перекриття}
not_checked:
  - {en: Fire, uk: Пожежа}
  - {title: Vibration, when: "L > 5[m]"}
inputs:
  L: {title: {en: Span, uk: Проліт}, unit: m, range: [0.5, 20]}
  w: {title: {en: Load, uk: Навантаження}, unit: kN/m, range: [0, 100]}
  grade:
    title: Grade
    choices: {low: {title: {en: Low grade, uk: Низька марка}}, high: {title: {en: High grade, uk: Висока марка}}}
  V_R: {title: Shear resistance, unit: kN, optional: true}
  gamma: {title: Load factor, default: 1}
tables:
  grades: {file: grades.csv, keys: {grade: exact}}
quantities:
  M_R: {title: Bending resistance, lookup: grades, unit: kN*m}
  M: {title: Moment, unit: kN*m, expr: gamma*w*L^2/8, status: derived}
  order: {title: Order, text: {en: "a beam of {L}", uk: "балка {L}"}}
checks:
  bending: {title: {en: Bending, uk: Згин}, expr: M <= M_R, status: derived, remedy: Take a stronger beam.}
  shear: {title: {en: Shear, uk: Зріз}, expr: w*L/2 <= V_R, status: derived}
  length: {title: Handy length, expr: "L <= 5.5[m]", severity: warn, status: derived}
results: [M, order]
"""
GRADES = "grade,M_R [kN*m],status,source\nlow,100,estimate,A guess\nhigh,200,printed,The norm\n"

HEADER = "bay,from [m],to [m],L [m],V_R [kN]\n"
SOUND = HEADER + "A,0,4,4,150\nB,4,10,6,150\n"
# C lacks its shear resistance, D has a typing error after a gap, and E can carry nothing and overlaps D.
TROUBLED = SOUND + "C,10,19,9,\nD,20,25,5x,150\nE,24,29,5,-1\n"
LIMITS = ["--cross", "grade", "--limit", "w", "--step", "10 kN/m", "--along", "from..to"]


def floor(folder, rows=SOUND):
    """The start of a command."""
    (folder / "bays.csv").write_text(rows, "utf-8")
    return ["batch", write_pack(folder, PACK, grades=GRADES), folder / "bays.csv"]


class Page(HTMLParser):
    """The text of an HTML report, and the rows of its tables under each heading."""

    def __init__(self, path):
        super().__init__()
        self.text, self.sections, self.inside = "", {}, ""
        self.rows = []
        html = path.read_text("utf-8")
        self.feed(html[html.index("<article") : html.index("</article>")])

    def handle_starttag(self, tag, attrs):
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")
        if tag in ("h2", "td", "th"):
            self.inside = tag

    def handle_endtag(self, tag):
        if tag == self.inside:
            self.inside = ""

    def handle_data(self, data):
        data = data.replace("\u00a0", " ").replace("\u202f", " ")
        self.text += data
        if self.inside == "h2":
            self.rows = self.sections.setdefault(data, [])
        elif self.inside:
            self.rows[-1][-1] += data
