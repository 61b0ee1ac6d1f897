"""The one evaluator: float64 NumPy in SI, over any number of rows."""
