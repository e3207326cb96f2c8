"""What the commands about users share."""

import sys

import click

from agent.web.access.logins import Logins, User
from config.errors import InputError


def ask_password() -> str:
    """Never from the command line, which other users and the shell's history can read."""
    if sys.stdin.isatty():
        return str(click.prompt("Password", hide_input=True, confirmation_prompt=True))
    return sys.stdin.readline().rstrip("\r\n")


def find_user(logins: Logins, name: str) -> User | None:
    return next((user for user in logins.users() if user.name.casefold() == name.casefold()), None)


def existing_user(logins: Logins, name: str) -> User:
    if user := find_user(logins, name):
        return user
    raise InputError(f"there is no user {name!r}; `coldpick web users` lists them")
