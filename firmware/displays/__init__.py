"""Lay a view out for one kind of display."""
