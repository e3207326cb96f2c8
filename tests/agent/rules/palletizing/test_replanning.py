import pytest

from tests.support.packing import floor_tables, scan


@pytest.mark.parametrize(
    ("setting", "mixed"), [("", True), ("replan = true", True), ("replan = false", False)]
)
def test_with_replanning_a_slow_products_first_box_waits_on_a_mixed_pallet(make_rig, setting, mixed):
    rig = make_rig(floor_tables(5, 5, setting))
    rig.send("floor.planned", periods=[{"peas": 1, "corn": 1}, {"corn": 1}, {"peas": 4, "corn": 1}])
    scan(rig, "corn")
    assert scan(rig, "peas")["mixed"] == mixed
