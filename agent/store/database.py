"""Opening the database in a data folder: one agent writes, and any number of commands read."""

import fcntl
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlite_utils import Database

from agent.store.migrations import migrations
from config.errors import InputError

DATABASE_NAME = "coldpick.db"


@contextmanager
def open_to_write(folder: Path, site: str) -> Iterator[Database]:
    path = folder / DATABASE_NAME
    with _sole_agent(folder), closing(Database(path, execute_plugins=False)) as db:
        with _explained(path):
            db.enable_wal()
            db.execute("PRAGMA synchronous = FULL")
            _require_known_schema(db, path)
            migrations.apply(db)
            if not db.table("site").count:
                db.table("site").insert({"id": site})
            _require_site(db, path, site)
        yield db


@contextmanager
def open_to_read(folder: Path, site: str) -> Iterator[Database]:
    """Everything read inside is from one moment, whatever the agent writes meanwhile."""
    path = folder / DATABASE_NAME
    if not path.is_file():
        raise InputError(
            f"{folder} holds no {DATABASE_NAME}; give --data the folder that `coldpick run` uses"
        )
    with _explained(path), closing(sqlite3.connect(f"{path.resolve().as_uri()}?mode=ro", uri=True)) as link:
        db = Database(link, execute_plugins=False)
        db.begin()
        _require_known_schema(db, path)
        if migrations.pending(db):
            raise InputError(f"{path} is from an earlier release; start `coldpick run` once to upgrade it")
        _require_site(db, path, site)
        yield db


@contextmanager
def _sole_agent(folder: Path) -> Iterator[None]:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock = (folder / "agent.lock").open("a")
    except OSError as error:
        raise InputError(f"cannot write to the data folder {folder}: {error.strerror}") from None
    with lock:
        try:
            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise InputError(f"another agent is already running on {folder}") from None
        yield


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.DatabaseError as error:
        raise InputError(f"{path} cannot be used: {error}") from None


def _require_known_schema(db: Database, path: Path) -> None:
    with closing(Database(memory=True, execute_plugins=False)) as empty:
        known = {step.name for step in migrations.pending(empty)}
    if any(step.name not in known for step in migrations.applied(db)):
        raise InputError(f"{path} was written by a later release of Coldpick; upgrade to open it")


def _require_site(db: Database, path: Path, site: str) -> None:
    for row in db.table("site").rows:
        if row["id"] != site:
            raise InputError(f"{path} belongs to the site {row['id']!r}, but the site file is for {site!r}")
