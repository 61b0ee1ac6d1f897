"""Making a used pack a part of the one that uses it."""
