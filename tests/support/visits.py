"""The page inside this process, with no browser and no agent: for what it shows and what it refuses."""

import html
import re

from starlette.testclient import TestClient

from agent.programs.web.app import make_app
from agent.programs.web.context import Context
from tests.support.web import PASSWORD


def visitor(site, data, name=None, address="http://127.0.0.1:8080", site_file=None):
    """A client of the page inside this process, signed in if `name` is given."""
    client = TestClient(make_app(Context(site, data, "events", site_file)), base_url=address)
    if name:
        assert log_in(client, name).status_code == 303
    return client


def hidden(client, path):
    """The hidden fields of the page at `path`, such as its token."""
    return dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', client.get(path).text))


def log_in(client, name, password=PASSWORD, **more):
    form = hidden(client, "/login") | {"name": name, "password": password, **more}
    return client.post("/login", data=form, follow_redirects=False)


def words(response, part="main"):
    """The text that a person reads in the element with this id."""
    assert response.status_code == 200, response.text
    start = re.search(rf'<(\w+)[^>]* id="{part}"[^>]*>', response.text)
    rest, depth = response.text[start.end() :], 1
    for tag in re.finditer(rf"<(/?){start[1]}\b", rest):
        if not (depth := depth + (-1 if tag[1] else 1)):
            return " ".join(html.unescape(re.sub("<[^>]*>", " ", rest[: tag.start()])).split())
    raise AssertionError(f"#{part} is never closed")
