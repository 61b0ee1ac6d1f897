"""A batch as one self-contained record, from which its report is written and can be recomputed."""
