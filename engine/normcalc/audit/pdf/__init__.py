"""Reading back what a PDF sheet shows."""
