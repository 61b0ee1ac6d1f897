"""The sheet as one HTML file that works offline."""
