"""From a pack's YAML to its model."""
