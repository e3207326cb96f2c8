import re
from importlib.resources import files

import pytest

from config.errors import InputError
from config.site import load_site, parse_site
from tests.support.sites import SMALL_CHAMBER, site_text

GOOD = site_text()
TEMPLATE = files("config").joinpath("site.toml").read_text()


def test_the_template_loads_as_it_is_and_with_every_example_switched_on():
    assert parse_site(TEMPLATE).chambers[0].lane_count == 24
    switched_on = re.sub(r"^# (?=\[|\w+ = )", "", TEMPLATE, flags=re.MULTILINE)
    assert parse_site(switched_on).product("9520001000010").id == "blueberries"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            GOOD.replace("depth", "deep"),
            "chambers[1].racks[1].deep is not a known key (did you mean depth?); allowed: id, lanes,",
        ),
        (GOOD.replace("language", "langauge"), "did you mean language?"),
        (
            GOOD.replace("levels = 2", "levels = 0"),
            "racks[1].levels: should be greater than or equal to 1, not 0",
        ),
        (GOOD.replace("levels = 2", "levels = true"), "levels: should be a valid integer"),
        (GOOD.replace('"en"', '"fr"'), "site.language: should be 'en' or 'es', not 'fr'"),
        (GOOD.replace("America/Santiago", "Chile"), "site.timezone: should be an IANA zone"),
        (GOOD.replace("mqtt://", "http://"), "mqtt.url: should be mqtt://HOST:PORT"),
        (GOOD.replace(":1883", ":port"), "mqtt.url: should be mqtt://HOST:PORT"),
        (GOOD.replace('"test"', '"a/b"'), "site.id: is part of an MQTT topic"),
        (GOOD.replace('"A"', '"a1"'), "capital letters"),
        (GOOD.replace(SMALL_CHAMBER, ""), "chambers is missing"),
        (GOOD.replace("[[chambers]]", "[chambers]"), "chambers: should be a list"),
        (GOOD + SMALL_CHAMBER, "chambers: id '1' is given 2 times"),
        (
            GOOD + '[[products]]\nid = "x"\ngtin = "9520001000019"',
            "products[1].gtin: should be 8, 12, 13 or 14",
        ),
        (GOOD + '[[scanners]]\nid = "s"\nrole = "palletizing"', "no [floor] table"),
        (GOOD + '[[scanners]]\nid = "s"\nrole = "driver"', "needs `operator`"),
        (GOOD + "oops", "not valid TOML"),
    ],
    ids=lambda value: value[-30:],
)
def test_a_mistake_names_the_key_and_what_is_allowed(text, message):
    with pytest.raises(InputError) as error:
        parse_site(text)
    assert message in str(error.value)


def test_one_mistake_gives_one_message():
    with pytest.raises(InputError) as error:
        parse_site(GOOD.replace("levels = 2", "levels = 0"))
    assert "\n" not in str(error.value)


def test_a_password_in_the_url_is_refused_without_being_repeated():
    with pytest.raises(InputError, match="password_file") as error:
        parse_site(GOOD.replace("mqtt://", "mqtt://me:hunter2@"))
    assert "hunter2" not in str(error.value)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_files_saved_on_windows_load(tmp_path, encoding):
    path = tmp_path / "site.toml"
    path.write_text(GOOD + '[[products]]\nid = "arándanos"', encoding=encoding, newline="\r\n")
    assert load_site(path).products[0].id == "arándanos"


def test_a_legacy_code_page_is_refused_with_its_line(tmp_path):
    path = tmp_path / "site.toml"
    path.write_text("\n# cámara\n" + GOOD, encoding="cp1252")
    with pytest.raises(InputError, match="line 2 is not UTF-8"):
        load_site(path)
