"""What the settings form saves, and how it says what it will not."""

import html
import json
import os
import re

import pytest

from agent.programs.web.settings import saving
from agent.programs.web.settings.form import rows_of
from config.editing import REFUSAL, SETTINGS_INBOX, digest_of, settings_in
from config.site import load_site, parse_site
from tests.support.sites import chamber, site_text
from tests.support.visits import hidden, visitor

TABLES = f"""{chamber()}{chamber("2")}
[[vehicles]]
id = "van"  # de Ñuble
length = 4000
width = 2400
axles = {{ front = {{ position = 1, max_weight = 900 }}, rear = {{ position = 3000, max_weight = 900 }} }}
[[operators]]
id = "ana"
[[scanners]]
id = "dock"
role = "receiving"
"""
TEXT = site_text(TABLES, language="es")


@pytest.fixture
def site_file(tmp_path, monkeypatch):
    # No agent is this page's parent, so there is none to restart.
    monkeypatch.setattr(saving, "RESTART", 0)
    (path := tmp_path / "site.toml").write_text(TEXT)
    return path


def client_of(site_file):
    return visitor(parse_site(TEXT), site_file.parent, site_file=site_file)


def save(site_file, changed, client=None):
    client = client or client_of(site_file)
    form = {
        f"{table}.{key}": [row[key] for row in rows]
        for table, rows in rows_of(settings_in(TEXT)).items()
        for key in rows[0]
    }
    return client.post("/settings", data=hidden(client, "/settings") | form | changed)


def alert(response):
    return html.unescape(re.search('role="alert">(.*?)</p>', response.text)[1])


@pytest.mark.parametrize(
    ("changed", "said"),
    [
        ({"racks.levels": ["2", "12"]}, "cámara 2, rack A, Niveles: debe ser menor o igual que 9, no 12"),
        ({"racks.lanes": ["", "3"]}, "cámara 1, rack A, Calles: complete este dato"),
        (
            {"racks.id": ["a", "A"]},
            "cámara 1, rack a, Letra: debe tener de una a tres letras mayúsculas, como 'A', no 'a'",
        ),
        ({"racks.max_weight": ["0", ""]}, "cámara 1, rack A, Máximo en kg: debe ser mayor que 0, no 0"),
        (
            {"racks.max_height": ["900/900/900", ""]},
            "cámara 1, rack A, Alto máximo, mm: debe ser un número, o 2 separados por /: uno por nivel, desde el piso",
        ),
        (
            {"racks.type": ["shuttle", ""], "racks.access": ["face", ""]},
            "cámara 1, rack A: solo un rack drive-in tiene regla de acceso, "
            "así que deje «Regla de acceso» en «Sin elegir»",
        ),
        (
            {"racks.chamber": ["1", "1"]},
            "cámara 1: más de un rack tiene la letra 'A'; la cámara 2 necesita al menos un rack",
        ),
        (
            {"vehicles.length": "4.200"},
            "vehículo van, Largo, en mm: debe ser un número entero, sin separadores ni unidad, no '4.200'",
        ),
        (
            {"vehicles.id": ["van", "van"], "vehicles.length": ["900"] * 2, "vehicles.width": ["900"] * 2},
            "más de un vehículo tiene el código 'van'",
        ),
        ({"operators.id": "<b>/"}, "operador <b>/, Código: no puede llevar /, + ni #, como '<b>/'"),
        ({"operators.id": "dock"}, "el código 'dock' ya es el de otra persona, un escáner o un dispositivo"),
    ],
)
def test_a_fault_is_named_by_its_label_and_nothing_is_saved(site_file, changed, said):
    response = save(site_file, changed)
    assert alert(response) == f"No se cambió nada: {said}"
    assert site_file.read_text() == TEXT and "<b>/" not in response.text


def test_a_new_sites_faults_are_named_too(site_file):
    site_file.unlink()
    said = alert(save(site_file, {"site.id": "", "site.timezone": "Chile", "site.language": "es"}))
    assert "Código del sitio: debe tener" in said and "Zona horaria: debe ser una de la lista" in said
    assert not site_file.exists()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_from_windows_differs_only_in_what_was_changed(site_file, encoding):
    written = TEXT.replace("\n", "\r\n")
    site_file.write_bytes(written.encode(encoding))
    assert save(site_file, {"vehicles.id": "furgón"}).status_code == 200
    assert site_file.read_bytes() == written.replace('"van"', '"furgón"')[:-2].encode(encoding)
    assert load_site(site_file).vehicle("furgón").axles


@pytest.mark.parametrize("broken", [TEXT.encode("cp1252"), b"[site", b"chambers = 3"])
def test_a_file_that_was_broken_meanwhile_is_left_alone(site_file, broken):
    client = client_of(site_file)
    form = hidden(client, "/settings")
    site_file.write_bytes(broken)
    for response in (client.get("/settings"), client.post("/settings", data=form)):
        assert response.status_code == 409 and "ahora tiene un error" in alert(response)
    assert site_file.read_bytes() == broken


def test_on_an_installed_box_roots_refusal_ends_the_wait_and_is_shown(site_file, monkeypatch):
    inbox, refusal = site_file.with_name("inbox"), site_file.with_name(REFUSAL)
    monkeypatch.setenv(SETTINGS_INBOX, str(inbox))
    client = client_of(site_file)
    for second in (1, 2):
        waiting = save(site_file, {"vehicles.id": "furgón"}, client)
        assert json.loads(inbox.read_text())["digest"] == digest_of(TEXT) and site_file.read_text() == TEXT
        assert f'data-run="{client.get("/settings/run").text}"' in waiting.text
        refusal.write_text("no <room> left")
        os.utime(refusal, (second, second))
        assert f'data-run="{client.get("/settings/run").text}"' not in waiting.text
    shown = client.get("/settings")
    assert alert(shown).endswith("no <room> left") and "<room>" not in shown.text


def test_every_choice_is_worded(site_file):
    options = re.findall(r'<option value="([^"]*)"[^>]*>([^<]*)', client_of(site_file).get("/settings").text)
    assert ("day-first", "Primero el día") in options and all(value != text for value, text in options)
