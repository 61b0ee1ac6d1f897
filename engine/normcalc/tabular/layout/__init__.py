"""What the rows of a table are, whatever its format: title, header, data, or something else."""
