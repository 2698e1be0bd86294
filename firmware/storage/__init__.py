"""Saved jobs and settings, in files that survive a power cut."""
