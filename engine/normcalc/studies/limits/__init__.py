"""The value of an input up to which a case passes."""
