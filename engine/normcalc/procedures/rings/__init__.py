"""Vibration of bodies of revolution: finite elements in the meridian section, Fourier harmonics round the ring."""
