"""Laying the cells out on worksheets."""
