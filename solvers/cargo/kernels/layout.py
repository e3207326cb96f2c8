"""From placed blocks to single boxes, and the order in which to load them."""

from solvers.cargo.kernels.records import Array
from solvers.jit import kernel


@kernel
def unfold(placed: Array, blocks: Array, shape_of: Array, stack: Array, boxes: Array) -> None:
    """`stack` is room for rows of (block, x, y, z) within the block being opened."""
    count = 0
    for at in placed:
        stack[0, 0], stack[0, 1], stack[0, 2], stack[0, 3] = at.block, 0, 0, 0
        top = 0
        while top >= 0:
            block = blocks[stack[top, 0]]
            if block.axis >= 0:
                first = blocks[block.first]
                for column in range(1, 4):
                    stack[top + 1, column] = stack[top, column]
                stack[top, 0], stack[top + 1, 0] = block.second, block.first
                stack[top, 1 + block.axis] += (first.length, first.width, first.height)[block.axis]
                top += 1
                continue
            width = blocks[at.block].width
            for x in range(stack[top, 1], stack[top, 1] + block.length, block.edge_length):
                for y in range(stack[top, 2], stack[top, 2] + block.width, block.edge_width):
                    for z in range(stack[top, 3], stack[top, 3] + block.height, block.box_height):
                        box = boxes[count]
                        box.shape_number = shape_of[block.first]
                        box.x, box.z = at.x0 + x, at.z0 + z
                        box.y = at.y0 + (width - y - block.edge_width if at.flipped else y)
                        box.length, box.width, box.height = (
                            block.edge_length,
                            block.edge_width,
                            block.box_height,
                        )
                        count += 1
            top -= 1


@kernel
def sequence(boxes: Array, order: Array, stack: Array, cursor: Array) -> bool:
    """Keeps as close to the given order, which is by x, as loading what is under and behind a box first allows.

    `cursor` starts at -1. Returns False if some boxes each have to go in before the other.
    """
    count, loaded = 0, len(boxes) + 1
    for first in range(len(boxes)):
        if cursor[first] == loaded:
            continue
        top, stack[0], cursor[first] = 0, first, first
        while top >= 0:
            n = stack[top]
            a, m = boxes[n], cursor[n]
            while m < len(boxes) and boxes[m].x < a.x + a.length:
                b = boxes[m]
                in_lane = (b.y < a.y + a.width) & (a.y < b.y + b.width)
                behind, lower = b.x + b.length <= a.x, b.z + b.height <= a.z
                if in_lane & (behind != lower) & (b.z < a.z + a.height) & (cursor[m] != loaded):
                    break
                m += 1
            if m == len(boxes) or boxes[m].x >= a.x + a.length:
                order[count], cursor[n] = n, loaded
                count, top = count + 1, top - 1
            elif cursor[m] >= 0:
                return False
            else:
                top += 1
                stack[top], cursor[n], cursor[m] = m, m, first
    return True
