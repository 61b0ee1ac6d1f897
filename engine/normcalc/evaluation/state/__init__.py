"""What an evaluation holds while it runs."""
