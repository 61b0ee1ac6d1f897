"""Ring elements beside a full 3-D mesh, and the memory of a shell with a cut-out.

Speed. Both programs find the first three sway periods of the 320 m chimney, from its segments to the answer, on one
thread in this process. normcalc runs the loaded pack with its default mesh and no rerun for convergence. scikit-fem
uses 27-node bricks round the whole ring, one through the wall, with SciPy's shift-invert Lanczos. Errors are measured
against ring elements with four times the mesh. scikit-fem goes up a ladder of meshes until it is as accurate as
normcalc or within 0.05 %, whichever is looser, and only that last mesh is timed. The ratio is of processor times;
normcalc's is a median of five.

Memory. The peak resident size of a fresh process that runs examples/shell-cutout.yaml whole, reruns included.
"""

from __future__ import annotations

import logging
import statistics
import time
from typing import Any

import numpy as np
import skfem
from scipy.sparse.linalg import LinearOperator, eigsh, splu
from skfem.helpers import ddot, dot, sym_grad, trace
from threadpoolctl import threadpool_limits

import normcalc
from measuring import ROOT, peak_megabytes

EXAMPLES = ROOT / "examples"
SEGMENTS = EXAMPLES / "chimney-320-segments.csv"
LADDER = ((16, 8), (16, 12), (32, 12), (32, 16), (48, 16), (48, 24))  # elements along the height and round the ring
GOOD_ENOUGH = 5e-4


def ring_periods(refinement: int = 1) -> tuple[Any, float]:
    pack = normcalc.load("shell-vibration")
    case = {"segments": SEGMENTS.read_text("utf-8"), "support_start": "clamped", "support_end": "free"}
    case |= {"harmonic": "1", "modes": "3", "refinement": str(refinement), "check_convergence": "no"}
    pack.run(case | {"modes": "1"}, only=["periods"])  # compiles the formulas; the solution itself is not reused
    start = time.process_time()
    periods = pack.run(case, only=["periods"])["periods"].magnitude
    return periods, time.process_time() - start


def brick_mesh(segments: Any, along: int, around: int) -> Any:
    """A box in (wall, angle, height), closed into a ring and then bent to the chimney's shape node by node."""
    levels = np.append(segments[:, 0], segments[-1, 1])
    box = skfem.MeshHex.init_tensor(
        np.array([-0.5, 0.5]), np.arange(around + 1.0), np.linspace(0, levels[-1], along + 1)
    )
    curved = skfem.MeshHex2.from_mesh(box)
    wall, turn, z = curved.doflocs[:, curved.dofs.element_dofs]
    radius, thickness = (np.interp(z, levels, np.append(segments[:, k], segments[-1, k + 1])) for k in (2, 4))
    r, angle = radius + wall * thickness, 2 * np.pi * turn / around
    closed = box.p.copy()
    closed[1] %= around
    _, kept, joined = np.unique(closed, axis=1, return_index=True, return_inverse=True)
    ring = skfem.MeshHex2.from_mesh(skfem.MeshHex(box.p[:, kept], joined.ravel()[box.t]))
    ring.doflocs[:, ring.dofs.element_dofs] = r * np.cos(angle), r * np.sin(angle), z
    return ring


def brick_periods(segments: Any, along: int, around: int) -> tuple[Any, int]:
    mesh = brick_mesh(segments, along, around)
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementHex2()), intorder=5)
    owners = np.searchsorted(segments[:, 1], np.asarray(basis.global_coordinates())[2])
    modulus, poisson, density = 1e6 * segments[owners, 6], segments[owners, 7], segments[owners, 8]
    shear, lame = modulus / (2 + 2 * poisson), modulus * poisson / ((1 + poisson) * (1 - 2 * poisson))

    def energy(u: Any, v: Any, _: Any) -> Any:
        first, second = sym_grad(u), sym_grad(v)
        return 2 * shear * ddot(first, second) + lame * trace(first) * trace(second)

    free = np.flatnonzero(basis.doflocs[2] > 1e-6)
    stiffness, mass = (
        skfem.BilinearForm(form).assemble(basis)[free][:, free].tocsc()
        for form in (energy, lambda u, v, _: density * dot(u, v))
    )
    factors = splu(stiffness, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    inverse = LinearOperator(stiffness.shape, factors.solve)
    values = eigsh(stiffness, 6, mass, sigma=0, OPinv=inverse, return_eigenvectors=False)
    return 2 * np.pi / np.sqrt(np.sort(values)[::2]), len(free)  # each sway mode comes twice


def main() -> None:
    logging.getLogger("skfem").setLevel(logging.ERROR)
    segments = np.loadtxt(SEGMENTS, delimiter=",", skiprows=1)
    with threadpool_limits(1):
        converged = ring_periods(4)[0]
        runs = [ring_periods() for _ in range(5)]
        error, seconds = abs(runs[0][0] / converged - 1).max(), statistics.median(taken for _, taken in runs)
        for along, around in LADDER:
            start = time.process_time()
            periods, unknowns = brick_periods(segments, along, around)
            brick_seconds, brick_error = time.process_time() - start, abs(periods / converged - 1).max()
            if brick_error <= max(error, GOOD_ENOUGH):
                break
    print(f"| Chimney, three sway periods: normcalc | {seconds:.3f} s, error {100 * error:.4f} % | |")
    print(f"| The same: scikit-fem, {unknowns} unknowns | {brick_seconds:.1f} s, error {100 * brick_error:.4f} % | |")
    print(f"| The same: normcalc is faster by | {brick_seconds / seconds:.0f} times | at least 20 times |")
    peak = peak_megabytes("run", EXAMPLES / "shell-cutout.yaml")
    print(f"| Shell with a cut-out, peak memory | {peak:.0f} MB | under 1000 MB |")


if __name__ == "__main__":
    main()
