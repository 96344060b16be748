"""Compile the kernel. pip does this as it installs; in a checkout, run this file after a change to the C source.

It imports nothing of the project, since the build has none of its dependencies.
"""

import os
import sys
import zlib
from pathlib import Path

SOURCE = Path(__file__).with_name("kernel.c")
BASELINE = 2
"""The lanes of the build that runs on every processor of its architecture."""
WIDER = {4: "-mavx2", 8: "-mavx512f"}
"""The further builds for x86-64, by their lanes. One is loaded only if the baseline finds that it can run."""

# Fused multiply-adds would make the last digits depend on the processor.
_FLAGS = ("-std=c99", "-O2", "-shared", "-fPIC", "-ffp-contract=off", "-fno-math-errno", "-fno-trapping-math", "-g0")


def library_path(lanes: int = BASELINE, folder: Path = SOURCE.parent) -> Path:
    """It is named after the source, so a library built from an older source is never loaded."""
    digest = zlib.crc32(SOURCE.read_bytes() + SOURCE.with_name("lanes.h").read_bytes())
    return folder / f"kernel-{digest:08x}-{lanes}.{'dll' if sys.platform == 'win32' else 'so'}"


def build(folder: Path = SOURCE.parent) -> list[Path]:
    """The libraries; none if no compiler could make the baseline."""
    import platform
    import shlex
    from importlib.util import find_spec

    # Zig is a C compiler that installs by pip, for the systems that come with none.
    zig = [[sys.executable, "-m", "ziglang", "cc", "-mcpu=baseline"]] if find_spec("ziglang") else []
    wider = WIDER if platform.machine().lower() in ("x86_64", "amd64") else {}
    for compiler in (*zig, shlex.split(os.environ.get("CC") or "cc")):
        if _compile(compiler, baseline := library_path(BASELINE, folder)):
            paths = {flag: library_path(lanes, folder) for lanes, flag in wider.items()}
            built = [baseline, *(path for flag, path in paths.items() if _compile([*compiler, flag], path))]
            for old in set(folder.glob(f"kernel-*{baseline.suffix}")).difference(built):
                old.unlink()
            return built
    return []


def _compile(command: list[str], target: Path) -> bool:
    import subprocess
    from tempfile import TemporaryDirectory

    with TemporaryDirectory(dir=target.parent) as scratch:
        draft = Path(scratch) / target.name
        try:
            subprocess.run([*command, *_FLAGS, "-o", str(draft), str(SOURCE), "-lm"], check=True)
        except (OSError, subprocess.CalledProcessError):
            return False
        draft.replace(target)
    return True


if __name__ == "__main__":
    sys.exit(0 if build() else "no C compiler could build the kernel, so the solver will use numpy")
