"""The paper's ordinal criterion: sturdy boxes belong on the floor, and fragile ones on top."""

import math

# Rows are levels from the floor, columns are fragility 1 to 3. The paper gives three and four levels.
_PENALTIES = {
    1: ((1, 1, 1),),
    2: ((1, 2, 3), (3, 2, 1)),
    3: ((1, 2, 3), (2, 1, 2), (3, 3, 1)),
    4: ((1, 3, 3), (2, 1, 3), (3, 1, 2), (3, 2, 1)),
}


def penalties(levels: int) -> list[tuple[int, int, int]]:
    """From 1 (well placed) to 3. In a taller stack, each quarter of the height counts as one level of four."""
    table = _PENALTIES[min(levels, 4)]
    return [table[int((level + 0.5) * len(table) / levels)] for level in range(levels)]


def grade(mean_penalty: float) -> int:
    """The paper's Likert classes, 1 (best) to 4: the quarters of the range from 1 to 3."""
    return max(1, math.ceil((mean_penalty - 1) * 2))
