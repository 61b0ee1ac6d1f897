"""Finding packs in libraries, laying editions over them, and composing them."""
