"""What no formula gives directly: roots, integrals and procedures."""
