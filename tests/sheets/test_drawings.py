"""Figures of the kind `drawing`."""

import numpy as np
import pytest

import normcalc
from normcalc.record.plots import plots_of
from normcalc.sheets.drawing import size_of
from normcalc.sheets.label_placing import Room
from support import write_pack

PLATE = """
    inputs: {b: {unit: m}, h: {unit: mm}}
    quantities: {A: {unit: m^2, expr: b*h}}
    figures:
      plate:
        kind: drawing
        x: {unit: m}
        y: {unit: mm}
        series:
          - {style: thick, x: "[0*b, b, b, 0*b]", y: "[0*h, 0*h, h, h]"}
"""


def test_a_drawing_is_as_tall_as_its_shape_whatever_the_units_of_its_axes(tmp_path):
    pack = normcalc.load(write_pack(tmp_path, PLATE))
    flat, half = (size_of(plots_of(pack.run({"b": "2 m", "h": h})._record)[0]) for h in ("0 m", "1 m"))
    assert half[1] - flat[1] == pytest.approx((flat[0] - flat[1]) / 2, abs=0.02)


@pytest.mark.parametrize(("old", "new"), [("kind: drawing", "kind: plot"), ("thick", "bars")])
def test_a_style_of_the_other_kind_is_refused(tmp_path, old, new):
    with pytest.raises(normcalc.Error, match="has no style"):
        normcalc.load(write_pack(tmp_path, PLATE.replace(old, new)))


def test_two_labels_of_a_line_take_its_two_sides_and_read_upright():
    room, line = Room(200, 200), np.array([[150.0, 150.0], [50.0, 50.0]])
    room.draw_line(line)
    [first], [second] = room.place(["12.5"], [line]), room.place(["D1"], [line])
    assert first.centre[1] > first.centre[0]
    assert second.centre[1] < second.centre[0]
    assert first.angle == pytest.approx(45)


def test_crowded_labels_are_all_dropped_and_leave_their_room():
    room, points = Room(200, 200), [np.array([[100.0 + step, 100.0]]) for step in range(30)]
    assert room.place(["node"] * 30, points) == []
    assert len(room.place(["node"] * 2, points)) == 2
