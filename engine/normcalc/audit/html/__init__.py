"""Reading back what an HTML sheet shows."""
