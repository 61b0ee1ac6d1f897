"""What is proved of a pack when it loads: its units and its graph."""
