"""What the frame routines take and give. Loading a pack imports only this file, and so no SciPy."""

from __future__ import annotations

import importlib
import threading
from collections.abc import Mapping
from typing import Any

import numpy as np

from normcalc.procedures.interface import Parameter, Procedure, on_one_thread, result
from normcalc.units.unit import Unit, read_unit

# The routines share the analyses that they keep.
_ONE_AT_A_TIME = threading.Lock()

_NAME, _WORD = Parameter(type="text"), Parameter(type="text", optional=True)


def _optional(unit: str, *names: str) -> dict[str, Parameter]:
    return dict.fromkeys(names, Parameter(unit, optional=True))


_MODEL = {
    "nodes": Parameter(columns={"node": _NAME, "x": Parameter("m"), **_optional("m", "y"), "z": Parameter("m")}),
    "members": Parameter(
        columns={
            **dict.fromkeys(("member", "start", "end"), _NAME),
            **_optional("m", "D", "t"),
            **_optional("m^2", "A"),
            **_optional("m^4", "I", "J"),
            **dict.fromkeys(("role", "hinges"), _WORD),
            **_optional("N*m/rad", "spring_start", "spring_end"),
            **_optional("", "mu", "mu_out"),
        }
    ),
    "supports": Parameter(
        columns={
            "node": _NAME,
            **dict.fromkeys(("ux", "uy", "uz", "rx", "ry", "rz"), _WORD),
            **_optional("N/m", "kx", "ky", "kz"),
            **_optional("N*m/rad", "krx", "kry", "krz"),
        }
    ),
    "loads": Parameter(
        columns={
            "case": _WORD,
            "node": _NAME,
            **_optional("N", "Fx", "Fy", "Fz"),
            **_optional("N*m", "Mx", "My", "Mz"),
        },
        optional=True,
    ),
    "combinations": Parameter(
        columns={"combination": _NAME, "case": _NAME, "factor": Parameter(), "kind": _WORD}, optional=True
    ),
    "self_weight": _WORD,
    "joints": Parameter(type="text", choices=("as_given", "hinged", "continuous_chords", "rigid")),
    "E": Parameter("Pa"),
    "G": Parameter("Pa"),
    "density": Parameter("kg/m^3"),
}
_SHOWN = {"combination": _WORD}
_EXAMINED = {**_SHOWN, "examined": Parameter(type="text", choices=("ultimate", "shown"))}


def _from_si(found: Any, unit: Unit) -> Any:
    """A number or lists of them, in which None stays None."""
    if found is None or not unit.powers:
        return found
    amounts = unit.from_si(np.array(found, float))
    return np.where(np.equal(np.array(found, object), np.array(None)), np.array(None), amounts).tolist()


def _routine(
    function: str, method: tuple[str, str], arguments: Mapping[str, Parameter], results: Mapping[str, Parameter]
) -> Procedure:
    """`function` is a module of this package and a function in it, which takes an analysis and the `arguments`."""

    def run(**stated: Any) -> dict[str, Any]:
        from normcalc.procedures.frames.analysis import analysis_of

        module, _, name = function.partition(".")
        routine = getattr(importlib.import_module(f"{__package__}.{module}"), name)
        own = {name: stated.pop(name, None) for name in arguments}
        with _ONE_AT_A_TIME:
            found = on_one_thread(lambda: routine(analysis_of(stated), **own))
        return {name: _from_si(found[name], read_unit(due.unit)) for name, due in results.items()}

    return Procedure("1", method[0], {**_MODEL, **arguments}, results, run, method_uk=method[1])


_STATICS = (
    "First-order elastic analysis of Euler-Bernoulli members, by the stiffness method",
    "Пружний розрахунок першого порядку методом переміщень для стрижнів Ейлера–Бернуллі",
)
_BUCKLING = (
    "Linear buckling under the axial forces, with shapes between the nodes; Lanczos",
    "Лінійна задача стійкості за поздовжніми силами з формами між вузлами; метод Ланцоша",
)
_DRAWING = ("Lines to scale, axonometric in space", "Лінії в масштабі, для просторової моделі в аксонометрії")

_SECTION = {
    "l": result("Length", "Довжина", "m", 1),
    "A": result("Area", "Площа", "mm^2", 1),
    "I": result("Second moment of area", "Момент інерції", "mm^4", 1),
}
_FORCES = {
    "N": result("Axial force", "Поздовжня сила", "kN", 1),
    "M_max": result("Greatest moment", "Найбільший момент", "kN*m", 1),
}
_TORQUE = result("Torque", "Крутний момент", "kN*m", 1)
_COMBINATIONS = result("Combination", "Сполучення", rank=1, type="text")
_REACTIONS = {
    **{f"reaction_{axis}": result(f"Force along {axis}", f"Сила вздовж {axis}", "kN", 1) for axis in "xyz"},
    **{f"reaction_m{axis}": result(f"Moment about {axis}", f"Момент навколо {axis}", "kN*m", 1) for axis in "xyz"},
}


def _deflection(rank: int = 0) -> dict[str, Parameter]:
    return {
        "vertical": result("Greatest vertical shift", "Найбільше вертикальне переміщення", "mm", rank),
        "horizontal": result("Greatest horizontal shift", "Найбільше горизонтальне переміщення", "mm", rank),
    }


MODEL = _routine(
    "routines.model",
    (
        "The tables are read and tested; a tube is an exact ring",
        "Таблиці прочитано й перевірено; труба є точним кільцем",
    ),
    _SHOWN,
    {
        "is_plane": result("The model is plane", "Модель плоска", type="boolean"),
        **_SECTION,
        "has_ultimate": result("A combination is ultimate", "Є розрахункове сполучення", type="boolean"),
        "has_service": result("A combination is for service", "Є експлуатаційне сполучення", type="boolean"),
        "shown": result("Combination shown", "Показане сполучення", type="text"),
        "unused_cases": result("Cases in no combination", "Завантаження поза сполученнями", rank=1, type="text"),
    },
)
STATICS = _routine(
    "routines.statics",
    _STATICS,
    _SHOWN,
    {
        **{f"u{axis}": result(f"Shift along {axis}", f"Переміщення вздовж {axis}", "mm", 1) for axis in "xyz"},
        **{f"r{axis}": result(f"Rotation about {axis}", f"Поворот навколо {axis}", "rad", 1) for axis in "xyz"},
        **_REACTIONS,
        **_deflection(),
        **_FORCES,
        "M_start": result("Moment at the start", "Момент на початку", "kN*m", 1),
        "M_end": result("Moment at the end", "Момент у кінці", "kN*m", 1),
        "T": _TORQUE,
        "V_max": result("Greatest shear", "Найбільша поперечна сила", "kN", 1),
    },
)
SUPPORTS = _routine(
    "routines.supports",
    ("The reactions at the supported nodes alone", "Реакції лише в опорних вузлах"),
    _SHOWN,
    {
        "node": result("Node", "Вузол", rank=1, type="text"),
        **_REACTIONS,
        "axis": result("Axis", "Вісь", rank=1, type="text"),
        "load_sum": result("Loads", "Навантаження", "kN", 1),
        "reaction_sum": result("Reactions", "Реакції", "kN", 1),
    },
)
SCHEME = _routine(
    "routines.scheme",
    _STATICS,
    _SHOWN,
    {"stands": result("The scheme is no mechanism", "Схема незмінювана", type="boolean"), **_FORCES, **_deflection()},
)
DEFLECTIONS = _routine("routines.deflections", _STATICS, {}, {"combination": _COMBINATIONS, **_deflection(1)})
BUCKLING = _routine(
    "routines.buckling", _BUCKLING, _SHOWN, {"alpha_cr": result("Buckling factor", "Коефіцієнт запасу стійкості")}
)
STABILITY = _routine(
    "routines.stability",
    _BUCKLING,
    _EXAMINED,
    {
        "combination": _COMBINATIONS,
        "tilt": result("Greatest turn of a member", "Найбільший поворот стрижня", "rad", 1),
        "alpha_cr": result("Buckling factor", "Коефіцієнт запасу стійкості", rank=1),
        "alpha_D": result("Factor for straight members", "Коефіцієнт для прямих стрижнів", rank=1),
    },
)
FORCES = _routine(
    "routines.forces",
    _STATICS,
    _EXAMINED,
    {
        "label": result("Member and combination", "Стрижень і сполучення", rank=1, type="text"),
        "member": result("Member", "Стрижень", rank=1, type="text"),
        "combination": _COMBINATIONS,
        "k": result("Number of the combination, from 0", "Номер сполучення, від 0", rank=1),
        "role": result("Role", "Призначення", rank=1, type="text", choices=("chord", "web", "frame")),
        "D": result("Diameter", "Діаметр", "mm", 1),
        "t": result("Wall", "Стінка", "mm", 1),
        **_SECTION,
        "mu": result("Stated length factor", "Заданий коефіцієнт довжини", rank=1),
        "mu_out": result("Length factor out of the plane", "Коефіцієнт довжини з площини", rank=1),
        **_FORCES,
        "N_abs": result("Greater axial force of the two ends", "Більша поздовжня сила на кінцях", "kN", 1),
        "T": _TORQUE,
    },
)
RESTRAINT = _routine(
    "routines.restraint",
    (
        "At each joint the other members give 2EI/l each, and the struts share that by their EI/l",
        "У вузлі решта стрижнів дає по 2EI/l, а стиснуті ділять цю жорсткість пропорційно своїм EI/l",
    ),
    {"is_strut": Parameter(rank=1, type="boolean")},
    {
        "c_start": result("Flexibility of the start", "Податливість початку", rank=1),
        "c_end": result("Flexibility of the end", "Податливість кінця", rank=1),
    },
)

# A pair of lists, across the page and up it.
_PAIR = Parameter("m", 2)
DRAWING = _routine(
    "drawings.scheme_drawing",
    _DRAWING,
    _SHOWN,
    {
        **dict.fromkeys(("nodes", "members", "ties", "struts", "idle", "supports", "hinges", "springs"), _PAIR),
        **dict.fromkeys(("N_places", "loads", "force_places", "moment_places", "axes", "axis_tips", "deformed"), _PAIR),
        **dict.fromkeys(("N", "forces"), Parameter("kN", 1)),
        "moments": Parameter("kN*m", 1),
        "axis_names": Parameter(rank=1, type="text"),
        "axis_length": Parameter("m"),
        "magnification": Parameter(),
    },
)
MODE = _routine("drawings.mode_drawing", _DRAWING, _SHOWN, {"mode": _PAIR})
