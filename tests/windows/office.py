"""A Windows computer under wine, with a QGIS laid out as its installer does, but for QGIS itself.

Run as a module, it runs pytest there, on the engine that the tests of set-up installed.
"""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path, PureWindowsPath

from qanat.plugin.launcher import RECORD
from qanat.tests.plugin.desktop import ROOT, package

TOOLS = Path(os.environ.get("QANAT_WINDOWS", ""))
DRIVE = TOOLS / "prefix" / "drive_c"
BUNDLE = TOOLS / "qanat-engine-windows.zip"
USER = "کاربر آبفا"
_SITE = "import os\nos.add_dll_directory(os.environ['OSGEO4W_ROOT'] + '/bin')\n"
# Windows' clock ticks 64 times a second, and Dask waits to read one tick five times. wine's is far too fine for that.
_TICKING = "import time\ntime.time = lambda exact=time.time: exact() * 64 // 1 / 64\n"


def windows(path):
    inside = path.is_relative_to(DRIVE)
    return str(PureWindowsPath("C:/", path.relative_to(DRIVE)) if inside else PureWindowsPath("Z:/", path))


def linux(path):
    return DRIVE.joinpath(*PureWindowsPath(path).parts[1:])


class Account:
    def __init__(self, name=USER):
        self.folder = DRIVE / "users" / name
        self.roaming, self.local = self.folder / "AppData" / "Roaming", self.folder / "AppData" / "Local"
        self.profile = self.roaming / "QGIS" / "QGIS3" / "profiles" / "default"
        self.home, self.temp, self.work = self.local / "qanat" / "engine", self.local / "Temp", self.folder / "طرح"

    def renew(self):
        """With the plugin's zip installed, and nothing else."""
        for folder in (self.profile, self.local / "qanat", self.temp, self.work):
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir(parents=True)
        with zipfile.ZipFile(package(self.work / "qanat.zip")) as archive:
            archive.extractall(self.profile / "python" / "plugins")
        return self

    def variables(self):
        # The kernels outlast a run of the tests. They are filed by their source, so none is ever stale.
        kernels = DRIVE / "users" / USER / "kernels"
        places = {"APPDATA": self.roaming, "LOCALAPPDATA": self.local, "TEMP": self.temp, "TMP": self.temp}
        return {name: windows(path) for name, path in (places | {"QANAT_CACHE": kernels}).items()} | {"PYTHONUTF8": "1"}


class Qgis:
    def __init__(self, name, python, folder_name):
        """`python` is a folder that holds one. Its DLLs go to bin, with a copy of the program."""
        self.root, self._folder_name = DRIVE / "Program Files" / name, folder_name
        for earlier in self.root.parent.glob(f"{name}*"):
            shutil.rmtree(earlier)
        shutil.copytree(python, self.prefix, ignore=shutil.ignore_patterns("Library", "*.pdb"), copy_function=os.link)
        (self.root / "bin").mkdir()
        for file in (*python.glob("*.dll"), *python.glob("Library/bin/*.dll")):
            if not file.name.startswith(("api-ms", "ucrtbase")):
                shutil.copy(file, self.root / "bin")
            if not file.name.startswith("python"):
                (self.prefix / file.name).unlink(missing_ok=True)
        shutil.copy(python / "python.exe", self.root / "bin" / "python3.exe")
        (self.prefix / "Lib" / "sitecustomize.py").write_text(_SITE)

    @property
    def prefix(self):
        return self.root / "apps" / self._folder_name

    def update(self):
        self.root = self.root.rename(self.root.with_name(self.root.name + ".1"))

    def do(self, account, action, **order):
        """One of the functions of user.py."""
        (file := account.work / "order.json").write_text(json.dumps({"action": action, **order}))
        variables = account.variables() | {"OSGEO4W_ROOT": windows(self.root), "PYTHONHOME": windows(self.prefix)}
        command = [
            windows(self.root / "bin" / "python3.exe"),
            windows(Path(__file__).with_name("user.py")),
            windows(file),
        ]
        with wine(command, variables | {"WINEPATH": windows(self.root / "bin")}, stdout=subprocess.PIPE) as user:
            output = user.stdout.read().decode(errors="replace")
        assert user.returncode == 0, output
        return json.loads(file.read_bytes())


def wine(command, variables, **how):
    """wine takes the account's folders from its registry, and not from Linux's environment, so cmd sets them."""
    settings = [word for name in variables for word in ("set", f"{name}=%QANAT_{name}%&&")]
    given = {f"QANAT_{name}": value for name, value in variables.items()} | {"WINEPATH": variables.get("WINEPATH", "")}
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "PIP_"))}
    return subprocess.Popen(
        ["wine", "cmd", "/c", *settings, *command],
        env=inherited | given,
        stdin=subprocess.DEVNULL,
        stderr=subprocess.STDOUT,
        **how,
    )


def engine_tests(arguments):
    account = Account()
    if not (account.home / RECORD).exists():
        sys.exit("There is no engine to test. Run scripts/test-windows set-up first.")
    record = json.loads((account.home / RECORD).read_bytes())
    # The tests also read the other models of EPyT, which an installed engine does not keep.
    with zipfile.ZipFile(next((TOOLS / "wheels").glob("epyt-*.whl"))) as wheel:
        wheel.extractall(TOOLS / "epyt")
    (TOOLS / "test-packages" / "sitecustomize.py").write_text(_TICKING)
    places = [
        Path(os.environ["PYTHONPATH"]),
        TOOLS / "epyt",
        account.home / record["packages"],
        TOOLS / "test-packages",
    ]
    variables = account.variables() | {"PYTHONPATH": ";".join(map(windows, places))}
    # Tests hand their files straight to EPANET and SWMM, which open no Persian path. The engine's own TEMP is Persian.
    command = [rf"{windows(account.home)}\{record['python']}", "-m", "pytest", r"--basetemp=C:\tests", *arguments]
    with wine(command, variables, cwd=ROOT, stdout=subprocess.PIPE) as tests:  # wine cannot write to a file or a pty
        while output := tests.stdout.read1():
            sys.stdout.buffer.write(output)
            sys.stdout.flush()
    return tests.returncode


if __name__ == "__main__":
    sys.exit(engine_tests(sys.argv[1:]))
