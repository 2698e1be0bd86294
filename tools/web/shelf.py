"""The former name of stored_jobs."""

from .stored_jobs import to_base64

__all__ = ["to_base64"]
