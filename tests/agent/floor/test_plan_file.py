import pytest

from agent.floor.plan_file import read_plan
from config.errors import InputError


def read(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "plan.csv"
    path.write_text(text, encoding)
    return read_plan(path)


def test_a_spanish_spreadsheet_with_a_title(tmp_path):
    text = "Plan del día;;\r\nProducto;Período;Cajas\r\narándano;2;80,0\r\n;;\r\narándano;2;5\r\n"
    assert read(tmp_path, text, "utf-16") == [{}, {"arándano": 85}]


def test_period_is_optional(tmp_path):
    assert read(tmp_path, "boxes,note,product\n4,x,peas\n") == [{"peas": 4}]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("product;boxes\npeas;1.000", "line 2: boxes should be a whole number"),
        ("product,boxes\npeas,1,000", "line 2 has more cells"),
        ("product,boxes\npeas", "line 2: boxes"),
        ("product,boxes\n,4", "line 2 names no product"),
        ("product,boxes,period\npeas,4,0", "period should be 1 to 48"),
        ("product,boxes,cajas\npeas,4,5", "same heading twice"),
        ("product,boxes\n", "no rows"),
        ("sku,qty\npeas,4", "no line has the headings"),
    ],
)
def test_a_mistake_is_named(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        read(tmp_path, text)
