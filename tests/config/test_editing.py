import re

import pytest

from config.editing import new_site_text, settings_in, starter_text, with_settings
from config.site import parse_site
from config.wording import WordedError

OTHER_STYLE = """
vehicles = [{id = "van", length = 4200, width = 2100}]  # the only one
[site]
id = "test"
timezone = "UTC"
[mqtt]
url = "mqtt://127.0.0.1"
[[chambers]]
id = 1
classes = ["fruit"]
[[chambers.racks]]
id = "A"  # by the door
lanes = 2
levels = 2
depth = 2
# Drivers follow.
[[operators]]
id = "op1"
headset = {device = "USB"}
"""
RACK = {"id": "Z", "lanes": 3, "levels": 2, "depth": 4, "access": "face", "max_weight": [900, 700.5]}


def comments(text):
    return sorted(re.findall("#.*", text))


@pytest.mark.parametrize("text", [starter_text(), OTHER_STYLE])
def test_unchanged_settings_leave_the_file_as_it_was(text):
    assert with_settings(text, settings_in(text)) == text


@pytest.mark.parametrize("text", [starter_text(), OTHER_STYLE])
def test_rows_are_added_changed_and_removed_and_the_comments_stay(text):
    settings = settings_in(text)
    settings["chambers"][0]["racks"][0:1] = [RACK]
    settings["chambers"].append({"id": "2", "name": 'La "fría"\\', "racks": [RACK, RACK | {"id": "Y"}]})
    settings["vehicles"].append({"id": "reefer", "length": 13300, "width": 2460})
    settings["operators"].append({"id": "op2", "language": "es"})
    settings["spreadsheets"] = {"dates": "day-first"}
    edited = with_settings(text, settings)
    site, before = parse_site(edited), parse_site(text)
    assert [rack.id for rack in site.chambers[0].racks][-1] == "Z" and site.chambers[1].name == 'La "fría"\\'
    assert site.chambers[1].racks[1].max_weight == (900, 700.5) and site.spreadsheets.dates == "day-first"
    assert (site.operators[:-1], site.vehicles[:-1]) == (before.operators, before.vehicles)
    assert site.chambers[0].classes == before.chambers[0].classes and comments(edited) == comments(text)
    del settings["chambers"][0]
    edited = with_settings(edited, settings)
    assert len(parse_site(edited).chambers) == 1 and comments(edited) == comments(text)


def test_only_the_pages_own_keys_are_ever_written():
    settings = settings_in(OTHER_STYLE) | {"mqtt": {"ca_file": "/other"}}
    settings["operators"][0]["headset"] = {"model": "/other"}
    assert with_settings(OTHER_STYLE, settings) == OTHER_STYLE


def test_a_new_site_starts_from_the_commented_file():
    text = new_site_text({"id": "sur", "timezone": "Europe/Madrid", "language": "es"})
    assert parse_site(text).zone.key == "Europe/Madrid" and comments(text) == comments(starter_text())


def test_the_comment_beside_what_is_removed_is_kept_and_a_hash_in_a_name_is_none():
    text = OTHER_STYLE.replace("classes", 'name = "Sala #1"  # by the door\nclasses')
    settings = settings_in(text)
    settings["chambers"] = [{"id": "2", "racks": [RACK]}]
    edited = with_settings(text, settings)
    assert edited.count("# by the door") == 2 and "#1" not in edited


def test_new_lines_do_not_come_under_the_comments_on_another_table():
    settings = settings_in(starter_text())
    settings["chambers"][0]["name"] = "Norte"
    settings["chambers"].append({"id": "2", "racks": [RACK]})
    edited = with_settings(starter_text(), settings)
    order = ['name = "Norte"', "# classes =", 'id = "2"', "# [[products]]", "# What a scan", "[[scanners]]"]
    assert sorted(order, key=edited.index) == order


def test_a_row_is_added_to_a_file_with_scattered_tables_and_no_last_line_end():
    text = f'{OTHER_STYLE}[checks]\n[[operators]]\nid = "op2"'
    settings = settings_in(text)
    settings["operators"].append({"id": "op3"})
    assert [one.id for one in parse_site(with_settings(text, settings)).operators] == ["op1", "op2", "op3"]


@pytest.mark.parametrize("mangled", [OTHER_STYLE.replace("UTC", "CET"), "[site"])
def test_a_result_that_does_not_read_back_as_meant_is_refused(monkeypatch, mangled):
    monkeypatch.setattr("tomlkit.dumps", lambda _: mangled)
    with pytest.raises(WordedError, match="cannot change safely"):
        with_settings(OTHER_STYLE, settings_in(OTHER_STYLE))
