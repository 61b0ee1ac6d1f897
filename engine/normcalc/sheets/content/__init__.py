"""What a sheet says, whatever its format."""
