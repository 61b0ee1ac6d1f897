"""What the ring-element routines take and give. Loading a pack imports only this file, and so no SciPy."""

from __future__ import annotations

from typing import Any

from normcalc.procedures.interface import Parameter, Procedure, on_one_thread, result

_SUPPORT = Parameter(type="text", choices=("clamped", "simple", "free", "axis"))


def _table(**units: str) -> Parameter:
    return Parameter(columns={name: Parameter(unit) for name, unit in units.items()}, optional=True)


def _natural_modes(**arguments: Any) -> dict[str, Any]:
    from normcalc.procedures.rings.modes import natural_modes

    return on_one_thread(lambda: natural_modes(**arguments))


def _forced_response(**arguments: Any) -> dict[str, Any]:
    from normcalc.procedures.rings.response import forced_response

    return on_one_thread(lambda: forced_response(**arguments))


_MODEL = {
    "segments": _table(z0="m", z1="m", R0="m", R1="m", t0="m", t1="m", E="Pa", nu="", rho="kg/m^3", added_mass="kg/m"),
    "disc": _table(r_inner="m", r_outer="m", thickness="m", E="Pa", nu="", rho="kg/m^3"),
    "ring_masses": _table(z="m", mass="kg"),
    "openings": _table(z0="m", z1="m", a="rad", b="rad", fE="", frho=""),
    "support_start": _SUPPORT,
    "support_end": _SUPPORT,
    "modes": Parameter(),
    "refinement": Parameter(optional=True),
    "highest_harmonic": Parameter(optional=True),
}
_STATIONS = result("Nodes along the meridian", "Вузли вздовж меридіана", "m", 1)

RING_MODES = Procedure(
    version="1",
    method="Nine-node ring elements with Fourier harmonics round the circumference; shift-invert Lanczos",
    method_uk="Дев'ятивузлові кільцеві елементи з гармоніками Фур'є по колу; метод Ланцоша зі зсувом та оберненням",
    arguments={
        **_MODEL,
        "harmonic": Parameter(optional=True),  # -1 is torsion
        "family": Parameter(type="text", choices=("symmetric", "antisymmetric"), optional=True),
        "check_convergence": Parameter(type="boolean", optional=True),
        "sway_levels": Parameter("m", 1, optional=True),
    },
    results={
        "frequencies": result("Natural frequencies", "Власні частоти", "Hz", 1),
        "labels": result("Modes", "Форми", rank=1, type="text"),
        "harmonics": result("Main harmonics", "Головні гармоніки", rank=1),
        "ranks": result("Ranks of the modes", "Порядкові номери форм", rank=1),
        "multiplicities": result("Multiplicities", "Кратності", rank=1),
        "harmonic_shares": result("Energy in the main harmonic", "Частка енергії головної гармоніки", rank=1),
        "mass_fractions": result("Effective lateral masses", "Ефективні маси в поперечному напрямку", rank=1),
        "mass": result("Mass of the model", "Маса моделі", "kg"),
        "stations": _STATIONS,
        "centres": result("Mid-surface at the nodes", "Серединна поверхня у вузлах", "m", 1),
        "meridian_shapes": result("Shapes along the meridian", "Форми вздовж меридіана", rank=2),
        "sway_shapes": result("Sway shapes", "Згинальні форми", rank=2),
        "ring_angles": result("Angles round the ring", "Кути по колу", "rad", 1),
        "ring_shapes": result("Shapes round the ring", "Форми по колу", rank=2),
        "scanned_harmonics": result("Harmonics solved", "Розраховані гармоніки", rank=1),
        "first_frequencies": result("First frequency of each harmonic", "Перша частота кожної гармоніки", "Hz", 1),
        "elements_along": result("Elements along the meridian", "Елементів уздовж меридіана"),
        "elements_across": result("Elements through the wall", "Елементів по товщині"),
        "unknowns": result("Unknowns solved together", "Невідомих в одній системі"),
        "highest_harmonic": result("Highest harmonic", "Найвища гармоніка"),
        "mesh_change": result("Change with twice the elements", "Зміна за подвоєння кількості елементів", "percent"),
        "series_change": result("Change with 3/4 of the harmonics", "Зміна за 3/4 кількості гармонік", "percent"),
    },
    run=_natural_modes,
    diagnostics=("elements_along", "elements_across", "unknowns", "highest_harmonic", "mesh_change", "series_change"),
)

RING_RESPONSE = Procedure(
    version="1",
    method="Ring elements; a direct static solution, and damped modal superposition that is exact in each time step",
    method_uk="Кільцеві елементи; прямий статичний розв'язок і розклад за власними формами, точний на кожному кроці",
    arguments={
        **_MODEL,
        "zeta": Parameter(optional=True),
        "line_load": Parameter("N/m", optional=True),
        "pressure": Parameter("Pa", optional=True),
        "load_harmonic": Parameter(optional=True),
        "load_angle": Parameter("rad", optional=True),
        "load_profile": _table(z="m", factor=""),
        "load_history": _table(t="s", factor=""),
        "initial_deflection": Parameter(optional=True),
        "initial_rate": Parameter("1/s", optional=True),
        "response_point": Parameter("m", optional=True),
        "time": Parameter("s", optional=True),
    },
    results={
        "point": result("Point observed", "Точка спостереження", "m"),
        "static": result("Static displacement", "Статичне переміщення", "m"),
        "modal_static": result(
            "Static displacement in the modes used", "Статичне переміщення у врахованих формах", "m"
        ),
        "at_time": result("Displacement at the given time", "Переміщення в заданий момент", "m"),
        "peak": result("Greatest displacement", "Найбільше переміщення", "m"),
        "stations": _STATIONS,
        "static_line": result("Static displacement along the meridian", "Статичне переміщення по меридіану", "m", 1),
        "times": result("Times", "Моменти часу", "s", 1),
        "history": result("Displacement in time", "Переміщення в часі", "m", 1),
    },
    run=_forced_response,
)
