"""Making a Python environment and installing into it."""

from __future__ import annotations

import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

# `nsr-xl uninstall` removes an environment only if it holds this file.
MARKER = "made-by-setup_addin"
_HAS_PIP = "import importlib.util, sys; sys.exit(not importlib.util.find_spec('pip'))"


class SetupError(Exception):
    """A failure that the user can mend. Its arguments are the message in English and in Spanish."""


def is_windows() -> bool:
    return sys.platform == "win32"


def default_folder(checkout: Path) -> Path:
    """`.venv`, unless OneDrive holds the checkout: it may move a program's files off the disk."""
    roots = map(os.environ.get, ("OneDrive", "OneDriveCommercial", "OneDriveConsumer"))
    if is_windows() and any(root and checkout.is_relative_to(root) for root in roots):
        local = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
        return Path(local) / "nsr-xl"
    return checkout / ".venv"


def run(*command: str | Path, cwd: Path | None = None, quiet: bool = False) -> int:
    """The command's status. `quiet` hides its output, but never the cause of a failure."""
    sys.stdout.flush()
    output = subprocess.DEVNULL if quiet else None
    # These would make another Python's packages look installed in ours.
    variables = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "PYTHONHOME")}
    return subprocess.run(command, cwd=cwd, env=variables, stdout=output, check=False).returncode


@dataclass(frozen=True)
class Environment:
    folder: Path

    def program(self, name: str) -> Path:
        if is_windows():
            return self.folder / "Scripts" / f"{name}.exe"
        return self.folder / "bin" / name

    @property
    def python(self) -> Path:
        return self.program("python")

    def works(self) -> bool:
        """False also when the Python that it was made from has been removed or upgraded."""
        try:
            return run(self.python, "-I", "-c", _HAS_PIP) == 0
        except OSError:
            return False

    def prepare(self) -> None:
        """Leave a working environment in the folder. One that the user made is never emptied."""
        marker = self.folder / MARKER
        if not self.folder.exists() or not any(self.folder.iterdir()):
            self.folder.mkdir(parents=True, exist_ok=True)
            marker.touch()
        ours = marker.exists()
        if not ours and not (self.folder / "pyvenv.cfg").exists():
            raise SetupError(
                f"{self.folder} holds other files. Choose an empty folder with --folder.",
                f"{self.folder} contiene otros archivos. Elija una carpeta vacía con --folder.",
            )
        if self.works():
            return
        try:
            status = run(sys.executable, "-m", "venv", *["--clear"] * ours, self.folder)
        finally:
            if ours:
                marker.touch()
        if status:
            raise SetupError(
                "Python could not make an environment. On Debian or Ubuntu, install python3-venv.",
                "Python no pudo crear un entorno. En Debian o Ubuntu, instale python3-venv.",
            )

    def refuse_if_in_use(self) -> None:
        """Windows cannot replace a loaded file, and pip would stop halfway."""
        for path in self._loadable() if is_windows() else ():
            try:
                path.open("r+b").close()
            except FileNotFoundError:
                continue
            except PermissionError:
                raise SetupError(
                    "nsr-xl is in use. Close Excel and LibreOffice, and run the installer again.",
                    "nsr-xl está en uso. Cierre Excel y LibreOffice, y ejecute de nuevo el "
                    "instalador.",
                ) from None

    def _loadable(self) -> list[Path]:
        """Files that a program holds while it runs nsr-xl, and that this installer does not."""
        libraries = [*self.folder.glob("xlwings*.dll")]
        if Path(sys.prefix).resolve() == self.folder.resolve():
            return [*libraries, *self.folder.glob("Lib/site-packages/numpy/**/*.pyd")]
        return [*libraries, self.python]

    def install(self, *requirements: str, source: Path) -> None:
        """Install from `source`, which the requirements call `.`."""
        pip = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")
        if run(self.python, "-I", *pip, *requirements, cwd=source):
            raise SetupError(
                "pip could not install the package. Check the network, or set HTTPS_PROXY if your "
                "office has a proxy, and run the installer again.",
                "pip no pudo instalar el paquete. Revise la conexión, o defina HTTPS_PROXY si su "
                "oficina usa un proxy, y ejecute de nuevo el instalador.",
            )
