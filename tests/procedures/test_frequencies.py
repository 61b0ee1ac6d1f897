"""Ring elements against closed forms and against a beam model."""

import numpy as np
import pytest
from scipy import linalg, optimize, special

from support import ROOT

E, NU, RHO = 2e11, 0.3, 7850
CYLINDER = [[0, 0.305, 0.076, 0.076, 0.00025, 0.00025, E, NU, RHO]]


def roots(function, count, start=0.5, stop=80):
    grid = np.arange(start, stop, 0.05)
    changes = np.flatnonzero(np.diff(np.sign(function(grid))))[:count]
    return np.array([optimize.brentq(function, grid[k], grid[k + 1]) for k in changes])


def plate_hertz(wavenumbers, thickness):
    return wavenumbers**2 * thickness * np.sqrt(E / (12 * (1 - NU**2) * RHO)) / (2 * np.pi)


def sanders_hertz(n, m, length=0.305, radius=0.076, thickness=0.00025):
    """A simply supported cylinder in Sanders' theory: strains and curvatures for the amplitudes u, v, w."""
    k, hooke = m * np.pi * radius / length, np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]])
    strains = np.array([[-k, 0, 0], [0, n, 1], [-n, k, 0]])
    curvatures = np.array([[0, 0, k**2], [0, n, n**2], [n / 2, 1.5 * k, 2 * k * n]])
    stiffness = strains.T @ hooke @ strains + (thickness / radius) ** 2 / 12 * curvatures.T @ hooke @ curvatures
    return np.sqrt(linalg.eigvalsh(stiffness)[0] * E / (RHO * (1 - NU**2))) / (2 * np.pi * radius)


@pytest.mark.parametrize("n", [0, 1, 3])
def test_a_clamped_plate_converges_to_the_roots_of_the_bessel_equation(shell, n):
    wavenumbers = roots(
        lambda x: special.jv(n, x) * special.ive(n + 1, x) + special.ive(n, x) * special.jv(n + 1, x), 12
    )
    plate = {"disc": [[0, 1, 3e-4, E, NU, RHO]], "supports": "axis clamped", "harmonic": n, "modes": 12}
    errors = [abs(shell(**plate, refinement=k) / plate_hertz(wavenumbers, 3e-4) - 1).max() for k in (1, 2, 4)]
    assert errors[0] < 5e-3
    assert errors[1] < errors[0] / 8
    assert errors[2] < min(errors[1], 5e-5)  # what is left is the shear of a plate of this thickness


def test_a_simply_supported_cylinder_converges_to_sanders_theory(shell):
    exact = [sanders_hertz(5, m, thickness=2e-5) for m in range(1, 25)]
    wall = [[0, 0.305, 0.076, 0.076, 2e-5, 2e-5, E, NU, RHO]]
    cylinder = {"segments": wall, "supports": "simple simple", "harmonic": 5, "modes": 12}
    errors = [abs(shell(**cylinder, refinement=k) / exact[:12] - 1).max() for k in (1, 2, 4)]
    assert errors[0] < 5e-3
    assert errors[1] < errors[0] / 8
    assert errors[2] < errors[1] / 8


def test_the_search_finds_the_lowest_modes_of_all_harmonics_and_labels_them(shell):
    exact = sorted((sanders_hertz(n, m), f"(n={n},m={m})") for n in range(1, 20) for m in range(1, 6))[:12]
    cylinder = {"segments": CYLINDER, "supports": "simple simple", "modes": 12}
    assert shell(**cylinder) == pytest.approx([hertz for hertz, _ in exact], rel=2e-4)
    assert shell("labels", **cylinder) == [label for _, label in exact]


def test_the_search_goes_on_to_a_second_dip(shell):
    """The frequencies of the stout tube rise from n = 2, and those of its thin rim fall until much later."""
    body = {"segments": [[0, 3, 1, 1, 0.1, 0.1, E, NU, RHO], [3, 3.4, 1, 1, 0.0001, 0.0001, E, NU, RHO]], "modes": 1}
    body["supports"] = "clamped simple"
    firsts = [shell(**body, harmonic=n)[0] for n in [*range(6), *range(38, 50)]]
    assert firsts[2] < firsts[3] < firsts[4] < firsts[5]
    assert 6 < np.argmin(firsts) < len(firsts) - 1
    assert shell(**body)[0] == pytest.approx(min(firsts), rel=1e-9)


@pytest.mark.parametrize("supports", ["clamped free", "free free"])
def test_elements_far_longer_than_the_wall_is_thick_give_no_false_modes(shell, supports):
    """With nu = 0 the axisymmetric modes of a long tube, below its breathing, are those of a rod."""
    found = shell(segments=[[0, 45, 1.2, 1.2, 0.006, 0.006, E, 0, RHO]], supports=supports, harmonic=0, modes=10)
    half_waves = np.arange(1, 11) - (supports == "clamped free") / 2
    assert found == pytest.approx(half_waves * np.sqrt(E / RHO) / 90, rel=5e-4)


def test_a_free_plate_lists_no_rigid_motion(shell):
    # Leissa, Vibration of Plates, for nu = 0.33; the classical values are good to about 0.5 %.
    found = shell(disc=[[0, 1, 0.002, E, 0.33, RHO]], supports="axis free", modes=4)
    scale = 0.002 * np.sqrt(E / (12 * (1 - 0.33**2) * RHO)) / (2 * np.pi)
    assert found / scale == pytest.approx([5.253, 9.084, 12.23, 20.52], rel=5e-3)


@pytest.mark.parametrize(
    ("supports", "root"),
    [("free free", 4.73004), ("simple free", 3.92660), ("simple simple", np.pi), ("free clamped", 1.87510)],
)
def test_a_very_slender_tube_is_a_beam(shell, supports, root):
    found = shell(segments=[[0, 300, 0.5, 0.5, 0.01, 0.01, E, 0, RHO]], supports=supports, harmonic=1, modes=1)
    assert found[0] == pytest.approx(root**2 / 300**2 * np.sqrt(E / RHO * 0.250025 / 2) / (2 * np.pi), rel=3e-4)


def test_an_annulus_has_its_exact_torsion(shell):
    def edges(k):
        return special.jv(1, k / 2) * special.yv(1, k) - special.jv(1, k) * special.yv(1, k / 2)

    found = shell(disc=[[0.5, 1, 0.01, E, NU, RHO]], supports="clamped clamped", harmonic="torsion", modes=2)
    assert found == pytest.approx(roots(edges, 2) * np.sqrt(E / (2 + 2 * NU) / RHO) / (2 * np.pi), rel=1e-5)


def annulus_edge(k, r, n):
    """Deflection, slope, moment and effective shear of the four Bessel solutions of a thin plate."""
    columns = []
    for bessel, sign in ((special.jvp, -1), (special.yvp, -1), (special.ivp, 1), (special.kvp, 1)):
        w, slope, bend = (bessel(n, k * r, order) * k**order for order in range(3))
        shear = sign * k**2 * slope - (1 - NU) * (n / r) ** 2 * (slope - w / r)
        columns.append([w, slope, bend + NU * (slope / r - (n / r) ** 2 * w), shear])
    return np.array(columns).T


@pytest.mark.parametrize(
    ("inner", "supports", "n"),
    [(0.3, "free free", 2), (0.3, "simple clamped", 0), (0.3, "free simple", 1), (0.003, "clamped free", 1)],
)
def test_an_annulus_bends_as_a_thin_plate(shell, inner, supports, n):
    held = [{"clamped": [0, 1], "simple": [0, 2], "free": [2, 3]}[support] for support in supports.split()]

    def edges(k):
        return linalg.det(np.vstack([annulus_edge(k, inner, n)[held[0]], annulus_edge(k, 1, n)[held[1]]]))

    exact = plate_hertz(roots(np.vectorize(edges), 2, stop=15), 5e-4)
    found = shell(disc=[[inner, 1, 5e-4, E, NU, RHO]], supports=supports, harmonic=n, modes=2)
    assert found == pytest.approx(exact, rel=3e-3)


def cone_hertz(n, height, base, top, thickness, terms=30):
    """A thin cone clamped at its base, by Ritz's method with polynomials along the slant in Novozhilov's theory."""
    slant = np.hypot(height, top - base)
    sine, cosine = (top - base) / slant, height / slant
    x, weights = np.polynomial.legendre.leggauss(2 * terms)
    r = (base + (top - base) * (x + 1) / 2)[:, None]

    def shapes(position, integrations):
        bases = [np.polynomial.Legendre.basis(k).integ(integrations, lbnd=-1) for k in range(terms)]
        values = [np.array([each.deriv(order)(x) for each in bases]).T * (2 / slant) ** order for order in range(3)]
        return [np.kron(np.eye(3)[position], each) for each in values]

    (u, du, _), (v, dv, _), (w, dw, ddw) = shapes(0, 1), shapes(1, 1), shapes(2, 2)
    strains = [du, (n * v + sine * u + cosine * w) / r, dv - (sine * v + n * u) / r]
    turn = (n * w + cosine * v) / r
    curvatures = [-ddw, (n * turn - sine * dw) / r, 2 * (n * dw + cosine * dv - sine * turn) / r]
    hooke, area = np.array([[1, NU, 0], [NU, 1, 0], [0, 0, (1 - NU) / 2]]), weights * r.ravel()

    def energy(parts, matrix):
        return np.einsum("ab,api,p,bpj->ij", matrix, parts, area, parts, optimize=True)

    stiffness = energy(strains, hooke) + thickness**2 / 12 * energy(curvatures, hooke)
    inverses = linalg.eigvalsh(energy([u, v, w], np.eye(3)), stiffness)[:-3:-1]
    return np.sqrt(E / (RHO * (1 - NU**2)) / inverses) / (2 * np.pi)


@pytest.mark.parametrize(("height", "top"), [(2, 0.3), (1, 1.8), (0.3, 0.3), (0.1, 0.3)])
def test_a_steep_or_shallow_cone_meets_thin_shell_theory(shell, height, top):
    level = 5e-4 * np.hypot(height, top - 1) / height
    found = shell(segments=[[0, height, 1, top, level, level, E, NU, RHO]], harmonic=3, modes=2)
    assert found == pytest.approx(cone_hertz(3, height, 1, top, 5e-4), rel=3e-3)


def beam_periods(segments, pieces=8):
    """A tapered Euler-Bernoulli cantilever, from its flexibility at lumped masses."""
    middles = (np.arange(pieces * 10) + 0.5) / (pieces * 10)
    z, radius, wall = ((segments[:, [k]] * (1 - middles) + segments[:, [k + 1]] * middles).ravel() for k in (0, 2, 4))
    modulus, density = (np.repeat(segments[:, k], len(middles)) for k in (6, 8))
    area, step = 2 * np.pi * radius * wall, z[1] - z[0]
    levers = np.maximum(z[:, None] - z, 0) * np.sqrt(density * area * step)[:, None]
    flexibility = levers * step / (1e6 * modulus * area * (radius**2 + wall**2 / 4) / 2) @ levers.T
    return 2 * np.pi * np.sqrt(linalg.eigvalsh(flexibility)[:-4:-1])


def test_shear_makes_the_chimney_a_little_softer_than_a_beam(shell):
    segments = np.loadtxt(ROOT / "examples/chimney-320-segments.csv", delimiter=",", skiprows=1)
    beam = beam_periods(segments)
    assert beam == pytest.approx([4.2378, 1.1967, 0.51418], rel=1e-3)
    periods = shell("periods", segments=(segments * np.where(np.arange(10) == 6, 1e6, 1)).tolist(), harmonic=1, modes=3)
    assert (periods > beam).all()
    assert periods == pytest.approx([4.284, 1.244, 0.558], rel=5e-3)  # Timoshenko's beam


def test_the_stated_change_is_that_of_a_finer_mesh(shell):
    plate = {"disc": [[0, 1, 0.001, E, NU, RHO]], "supports": "axis clamped", "harmonic": 0, "modes": 25}
    change = 100 * abs(shell(**plate, refinement=2) / shell(**plate) - 1).max()
    assert change > 0.5
    assert shell("fe.mesh_change", **plate, check_convergence=True) == pytest.approx(change, abs=1e-4)
