"""What a pack does with one input, recorded once, so that it can be done again for many values or whole stretches."""
