"""Plane and space frames of straight members that bend alike about both axes: statics and linear buckling, in SI."""
