"""From the tables of a model to a structure and its loads."""
