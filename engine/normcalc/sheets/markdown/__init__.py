"""The sheet as Markdown, with LaTeX maths."""
