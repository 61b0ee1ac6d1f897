"""Many cases at once, a block of rows at a time."""
