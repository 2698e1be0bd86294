"""The calculator's store in a folder on a PC, where not every job's name can be a file's."""

import os
import re
from pathlib import Path
from urllib.parse import quote, unquote

from ...firmware.storage.store import Store

_DEVICE_NAME = re.compile(r"(?i)(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³]) *(\.|$)")
FORBIDDEN_ON_WINDOWS = re.compile(r'[<>:"/\\|?*\x00-\x1f]')


def is_windows_device(name: str) -> bool:
    """Windows takes such a name for a device, whatever follows its first dot."""
    return bool(_DEVICE_NAME.match(name))


def _escaped(name: str) -> str:
    if not (is_windows_device(name) or FORBIDDEN_ON_WINDOWS.search(name)):
        return name
    return "%" + quote(name, safe=" ")


def _unescaped(stem: str) -> str:
    name = unquote(stem[1:])
    return name if _escaped(name) == stem else stem


class FolderStore(Store):
    def __init__(self, folder: Path, is_windows: bool = os.name == "nt") -> None:
        super().__init__(str(folder))
        self._is_windows = is_windows

    def job_path(self, name: str) -> str:
        return super().job_path(_escaped(name) if self._is_windows else name)

    def job_names(self) -> list[str]:
        stems = super().job_names()
        return sorted(map(_unescaped, stems)) if self._is_windows else stems
