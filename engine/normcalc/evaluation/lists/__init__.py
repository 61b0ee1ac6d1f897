"""Lists: their functions, comprehensions and orders."""
