"""Checks that a box needs no compiler: each dependency, as pinned, has a wheel for Debian 12 on 64-bit ARM.

It asks the package index. Run it from the repository's root: python -m bench.wheels
"""

import argparse
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

DEBIAN_12_GLIBC = 36
SOURCE_ONLY = ["srt"]
"""These publish no wheel. They are built here, and pass only if the result fits any processor."""


def pip(*arguments: str) -> None:
    command = [sys.executable, "-m", "pip", *arguments, "--quiet", "--constraint", "constraints.txt"]
    if (done := subprocess.run(command, capture_output=True, text=True)).returncode:
        sys.exit(done.stderr)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--machine", default="aarch64", help="as `uname -m` names it")
    machine = parser.parse_args().machine
    project = tomllib.loads(Path("pyproject.toml").read_text())["project"]
    wanted = project["dependencies"] + project["optional-dependencies"]["exact"]
    tags = ["manylinux2014", *(f"manylinux_2_{minor}" for minor in range(5, DEBIAN_12_GLIBC + 1))]
    target = ["--python-version=3.11", *(f"--platform={tag}_{machine}" for tag in tags)]
    with tempfile.TemporaryDirectory() as built, tempfile.TemporaryDirectory() as found:
        pip("wheel", "--no-deps", "--wheel-dir", built, *SOURCE_ONLY)
        pip("download", "--only-binary=:all:", *target, "--find-links", built, "--dest", found, *wanted)
        wheels = sorted(wheel.name for wheel in Path(found).iterdir())
    native = [wheel for wheel in wheels if not wheel.endswith("-any.whl")]
    print(*native, sep="\n")
    print(f"{len(native)} wheels for {machine}, and {len(wheels) - len(native)} of pure Python.")
    print(f"Built from pure Python source: {', '.join(SOURCE_ONLY)}")


if __name__ == "__main__":
    main()
