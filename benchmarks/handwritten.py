"""The baseline for batches: `track-strength` as a careful programmer writes it in pandas and NumPy, with no checks.

For a four-axle wagon on R65 rails, concrete sleepers at 1840 per km and crushed stone. Constants are folded, shared
terms are computed once, and the two wheels' symmetry is used. Run it as: handwritten.py IN.csv OUT.csv
"""

from __future__ import annotations

import sys
from typing import Any

import numpy as np
import pandas as pd

WEARS = [0, 6, 9]
CURVATURES = [0, *(1 / radius for radius in (1000, 800, 700, 600, 500, 400, 350, 300))]
EDGE_FACTORS = [1.18, 1.26, 1.28, 1.3, 1.33, 1.39, 1.49, 1.55, 1.65]


def eta(t: Any) -> Any:
    return np.where(t <= 5.5, np.exp(-t) * (np.cos(t) + np.sin(t)), 0)


def stresses(cases: pd.DataFrame) -> pd.DataFrame:
    """In kN, m and MPa."""
    headings = ("V [km/h]", "wear [mm]", "R [m]", "h [m]", "P_st [kN]", "U [MPa]")
    speed, wear, radius, depth, static, modulus = (cases[heading].to_numpy() for heading in headings)
    unsprung, wheel, base, spacing, width = 9.95, 0.95, 1.85, 0.543, 0.276
    inertia = np.interp(wear, WEARS, [3540e-8, 3208e-8, 2995e-8])
    section = np.interp(wear, WEARS, [435e-6, 417e-6, 404e-6])
    arms = np.interp(wear, WEARS, [98.7, 97.1, 96.9]) / np.interp(wear, WEARS, [81.3, 76.9, 74.1])
    edge = np.interp(1 / radius, CURVATURES, EDGE_FACTORS)

    k = np.sqrt(np.sqrt(modulus / (4 * 2.1e5 * inertia)))
    squared, per_k = speed**2, modulus / k
    spring = 2 * (10 + 0.0016 * squared)
    mean = static + 0.75 * spring
    track = 1.788e-4 * 0.931 * 0.87 * 0.322 * spacing * mean * speed * np.sqrt(per_k * unsprung)
    flat = 0.5 * 0.403 * 1.47 * 0.47 * per_k
    rough = 0.052e-4 * 0.403 * unsprung**0.5 / wheel**2 * modulus * squared
    rough /= np.sqrt(0.1 * k * modulus - 3.26e-2 * unsprung * k**2)
    dynamic = mean + 2.5 * np.sqrt((0.08 * spring) ** 2 + track**2 + 0.05 * flat**2 + 0.95 * rough**2)

    t = k * base
    decay, cosine, sine = np.where(t <= 5.5, np.exp(-t), 0) * mean, np.cos(t), np.sin(t)
    bending = (dynamic + decay * (cosine - sine)) / (4000 * k * section)
    share = k * (spacing / 2000)
    force = (dynamic + decay * (cosine + sine)) * share
    ballast = force / 0.3092

    m = np.maximum(1, 0.873 / (ballast + 0.427))
    ratio = width / depth
    first, second = ratio / 2 - ratio * ratio**2 / 24, ratio / (ratio**2 + 4)
    far, near = np.arctan((spacing + width / 2) / depth), np.arctan((spacing - width / 2) / depth)
    spread = far - near + 0.5 * (np.sin(2 * far) - np.sin(2 * near))
    beside = 2 * dynamic * eta(k * spacing) + mean * (eta(k * (base + spacing)) + eta(k * (base - spacing)))
    subgrade = 0.8 * ballast * (0.635 * m * first + 1.275 * (2 - m) * second)
    subgrade += 0.8 / np.pi / 0.3092 * spread * beside * share
    results = {
        "P_dyn [kN]": dynamic,
        "sigma_foot [MPa]": edge * bending,
        "sigma_head [MPa]": (arms + (edge - 1) * 0.5) * bending,
        "sigma_sleeper [MPa]": force / 0.0518,
        "sigma_ballast [MPa]": ballast,
        "sigma_subgrade [MPa]": subgrade,
    }
    return cases.assign(**results)


if __name__ == "__main__":
    stresses(pd.read_csv(sys.argv[1])).to_csv(sys.argv[2], index=False)
