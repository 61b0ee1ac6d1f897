"""What an amendment changes, in a pack and in real cases."""
