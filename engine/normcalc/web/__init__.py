"""The workbench: a local page over the engine. Its routes are internal."""
