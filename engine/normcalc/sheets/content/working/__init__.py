"""The part of a sheet that shows the working: its sections, steps, checks and tables."""
