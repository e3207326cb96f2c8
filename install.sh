#!/bin/sh
# Installs or upgrades Coldpick on Debian 12 from this checkout:  sudo ./install.sh [SITE_FILE]
# This only fetches the software. `coldpick install` does the rest, and is given the arguments.
set -eu
umask 022

if [ "$(id -u)" != 0 ]; then
    echo "Error: installing changes the system, so run it with sudo" >&2
    exit 1
fi
checkout=$(dirname "$(readlink -f "$0")")

set_up_packages() {
    if [ "$(dpkg-query --show --showformat '${db:Status-Status}\n' "$@" 2>/dev/null | grep -cx installed)" != $# ]; then
        apt-get update --quiet
        DEBIAN_FRONTEND=noninteractive apt-get install --quiet --yes --no-install-recommends "$@"
    fi
}
set_up_packages ca-certificates libatomic1 libportaudio2 mosquitto mosquitto-clients python3-venv

# Each version of the source gets an environment of its own, so the running one is never touched.
version=$(
    cd "$checkout"
    {
        /usr/bin/python3 --version
        find agent config solvers voice systemd pyproject.toml constraints.txt \
            -name __pycache__ -prune -o -type f -exec sha256sum {} + | LC_ALL=C sort
    } | sha256sum | cut -c 1-12
)
release=/opt/coldpick/releases/$version

if [ ! -e "$release/complete" ]; then
    echo "Installing Coldpick into $release"
    /usr/bin/python3 -m venv --clear "$release"
    "$release/bin/pip" install --quiet --disable-pip-version-check --no-cache-dir --prefer-binary --use-pep517 \
        --constraint "$checkout/constraints.txt" "$checkout"
    sync --file-system "$release"
    touch "$release/complete"
fi
exec "$release/bin/coldpick" install "$@"
