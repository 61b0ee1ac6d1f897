"""The sheet as a Word document."""
