"""Many runs of one pack: limits, batches, sweeps and sensitivity."""
