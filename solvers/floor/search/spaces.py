"""The empty floor of one vehicle, as the list of its maximal rectangles."""

from numba import njit

from solvers.floor.search.records import NONE, Records

RULES = 5


@njit(cache=True, nogil=True, inline="always")
def put_space(spaces: Records, at: int, x: int, y: int, x_end: int, y_end: int) -> int:
    space = spaces[at]
    space.x, space.y, space.x_end, space.y_end = x, y, x_end, y_end
    return at + 1


@njit(cache=True, nogil=True)
def carve(spaces: Records, count: int, x: int, y: int, x_end: int, y_end: int, least: int) -> int:
    """Takes a rectangle out, dropping spaces narrower than `least`. Returns how many are left."""
    kept, end = 0, count
    for n in range(count):
        left, low, right, high = spaces[n].x, spaces[n].y, spaces[n].x_end, spaces[n].y_end
        if x >= right or x_end <= left or y >= high or y_end <= low:
            kept = put_space(spaces, kept, left, low, right, high)
        elif end + 4 <= len(spaces):
            if x - left >= least:
                end = put_space(spaces, end, left, low, x, high)
            if right - x_end >= least:
                end = put_space(spaces, end, x_end, low, right, high)
            if y - low >= least:
                end = put_space(spaces, end, left, low, right, y)
            if high - y_end >= least:
                end = put_space(spaces, end, left, y_end, right, high)
    for n in range(count, end):
        if not (_within(spaces, n, 0, kept) or _within(spaces, n, n + 1, end)):
            kept = put_space(spaces, kept, spaces[n].x, spaces[n].y, spaces[n].x_end, spaces[n].y_end)
    return kept


@njit(cache=True, nogil=True, inline="always")
def _within(spaces: Records, inner: int, first: int, end: int) -> bool:
    a, found = spaces[inner], False
    for n in range(first, end):
        b = spaces[n]
        found |= (b.x <= a.x) & (b.y <= a.y) & (b.x_end >= a.x_end) & (b.y_end >= a.y_end)
    return found


@njit(cache=True, nogil=True)
def best_space(spaces: Records, count: int, length: int, width: int, rule: int) -> tuple[int, int]:
    """The space that `rule` likes best for this size, or NONE, and its cost."""
    best, least = NONE, 1 << 62
    for n in range(count):
        space = spaces[n]
        behind, beside = space.x_end - space.x - length, space.y_end - space.y - width
        if behind < 0 or beside < 0:
            continue
        if rule == 0:  # nearest the front wall
            cost = (space.x << 20) + space.y
        elif rule == 1:  # nearest the left wall
            cost = (space.y << 20) + space.x
        elif rule == 2:  # tightest on one side
            cost = (min(behind, beside) << 20) + max(behind, beside)
        elif rule == 3:  # smallest
            cost = ((behind + length) * (beside + width) << 20) + min(behind, beside)
        else:  # nearest the front wall, standing so that a row of its like wastes least
            cost = (space.x << 40) + (beside % width << 20) + space.y
        if cost < least:
            best, least = n, cost
    return best, least
