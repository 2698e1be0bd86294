"""Rename and delete saved jobs."""

import os

from ...core.errors import InputError
from .sealed import StoreError
from .store import NO_SUCH_FILE, Store, cause_of

_NOT_IN_A_FILE_NAME = '/\\:*?"<>|'


def has_job(store: Store, name: str) -> bool:
    """Letter case is ignored, as it is by many PCs' disks."""
    return name.upper() in [other.upper() for other in store.job_names()]


def rename_job(store: Store, name: str, new_name: str) -> None:
    if new_name.startswith(".") or any(character in new_name for character in _NOT_IN_A_FILE_NAME):
        raise InputError("name", f"A job's name cannot start with a dot, or have any of {_NOT_IN_A_FILE_NAME}")
    if new_name.upper() != name.upper() and has_job(store, new_name):
        raise InputError("name", f"Another job is named {new_name}")
    try:
        os.rename(store.job_path(name), store.job_path(new_name))
    except OSError as error:
        raise StoreError(f"Not renamed: {cause_of(error)}.")


def delete_job(store: Store, name: str) -> None:
    try:
        os.remove(store.job_path(name))
    except OSError as error:
        if error.errno not in NO_SUCH_FILE:
            raise StoreError(f"Not deleted: {cause_of(error)}.")
