"""What a bay's contents will cost later: pallets that must move, less the room it offers coming arrivals.

Up to 64 coming arrivals, the *probes*, have one bit each, so a bay is tried against all of them at once.
"""

from typing import NamedTuple

from solvers.jit import inlined, inner
from solvers.rack.kernels.bits import Floats, Ints, count_bits, fraction, scramble
from solvers.rack.kernels.racks import (
    DEPTH,
    EMPTY,
    FACE,
    GRADE,
    HASH,
    LEVELS,
    ZONE,
    Rules,
    departure,
    is_trapped,
    load_class,
    next_slot,
    pallet_hash,
    slot_at,
)
from solvers.rack.kernels.shortlist import STUCK

# Entries of `Lookahead.weights`, which `solvers.rack.parameters` explains.
OPEN, CLEAR, ROOMY, SPACE, SLACK, MISPLACED, AGAIN, FADING, NOISE, DETOUR, WASTE = range(11)
TASK, NOW, WATCHED, NEXT, ACTIVE, SEED = range(6)  # entries of `Lookahead.clock`
DIGITS = 4


class Lookahead(NamedTuple):
    weights: Floats
    clock: Ints
    probes: Ints  # arrival step, pallet
    importance: Floats  # of each probe, from 0 to 1
    digits: Ints  # the watched probes' present importance in binary, one set of probes for each digit
    arrived: Ints  # for each step, the probes that arrive before it
    gone: Ints  # for each step, the probes that have left by its end
    borne: Ints  # for each grade of slot, the probes that it bears
    behind: Ints  # working space: a row for each position
    known: Ints  # bays already judged: key, misplaced pallets
    known_room: Floats


@inner
def advance(lookahead: Lookahead, bears: Ints, task: int, step: int) -> None:
    """Moves on to a task: drops the probes that have arrived and gives their bits to later ones."""
    clock, probes, arrived, gone = lookahead.clock, lookahead.probes, lookahead.arrived, lookahead.gone
    clock[TASK], clock[NOW] = scramble(task + clock[SEED]), step
    while clock[NEXT] < len(probes) and probes[clock[NEXT], 0] <= step:
        clock[NEXT] += 1
    end = min(clock[NEXT] + 64, len(probes))
    for probe in range(max(clock[WATCHED], clock[NEXT]), end):
        bit, arrives, leaves = 1 << (probe & 63), probes[probe, 0], departure(probes[probe, 1])
        for grade in range(len(bears)):
            fits = bears[grade, load_class(probes[probe, 1])]
            lookahead.borne[grade] = lookahead.borne[grade] & ~bit | (bit if fits else 0)
        for later in range(step, len(arrived)):
            arrived[later] = arrived[later] & ~bit | (bit if arrives < later else 0)
            gone[later] = gone[later] & ~bit | (bit if leaves <= later else 0)
    clock[WATCHED] = end
    _weigh_probes(lookahead)


@inner
def _weigh_probes(lookahead: Lookahead) -> None:
    clock, digits = lookahead.clock, lookahead.digits
    clock[ACTIVE] = 0
    for digit in range(DIGITS):
        digits[digit] = 0
    for probe in range(clock[NEXT], clock[WATCHED]):
        fading = 1 + lookahead.weights[FADING] * (probe - clock[NEXT])
        weight = int(0.5 + (2**DIGITS - 1) * lookahead.importance[probe] / fading)
        clock[ACTIVE] |= 1 << (probe & 63)
        for digit in range(DIGITS):
            digits[digit] |= (weight >> digit & 1) << (probe & 63)


@inlined
def _worth(digits: Ints, probes: int) -> int:
    total = 0
    for digit in range(DIGITS):
        total += count_bits(probes & digits[digit]) << digit
    return total


@inlined
def _survey(rules: Rules, state: Ints, lookahead: Lookahead, bay: int) -> tuple[int, float]:
    """Scans the bay from the top and the back, carrying what each slot would block."""
    bays, slots, reach = rules.bays, rules.slots, rules.reach
    weights, behind, everyone = lookahead.weights, lookahead.behind, lookahead.clock[ACTIVE]
    never, now, depth = len(lookahead.arrived) - 1, lookahead.clock[NOW], bays[bay, DEPTH]
    for position in range(depth):
        behind[position, 0], behind[position, 1], behind[position, 2] = never, 0, everyone
    misplaced, room, slack, digits = 0, 0.0, 0, lookahead.digits
    # Under `face` a slot blocks lower levels too, so a first scan only gathers what is behind.
    levels = bays[bay, LEVELS]
    for turn in range(-levels * bays[bay, FACE], levels):
        if turn == 0:
            misplaced, room, slack = 0, 0.0, 0
        level = -1 - turn if turn < 0 else levels - 1 - turn
        back = slot_at(bays, bay, level, 0)
        # Of the slots behind: the first departure, the probes that would outstay one, those that find all filled.
        due, outstay, backed = never, 0, everyone
        at_front, fits_open, fits_clear, fits_roomy = everyone, 0, 0, 0
        for position in range(depth):
            leaves, occupied = departure(state[back + position]), 0
            if leaves == EMPTY:
                slack += due - now
            else:
                if rules.can_trap and slots[back + position, ZONE] > reach[leaves]:
                    trapped = is_trapped(reach, slots[back + position, ZONE], leaves, now)
                    misplaced += STUCK if trapped else leaves <= due
                harder = load_class(state[back + position]) + 1
                if harder < rules.bears.shape[1]:
                    room -= weights[WASTE] * rules.bears[slots[back + position, GRADE], harder]
                if leaves > due:
                    misplaced += 1
                    room -= weights[MISPLACED] + weights[AGAIN] * (leaves - due) / (leaves - now)
                    leaves = due
                occupied = lookahead.arrived[leaves] & everyone
                behind[position, 0] = min(behind[position, 0], leaves)
                behind[position, 1] |= occupied & ~lookahead.gone[leaves]
            behind[position, 2] &= occupied
            fits = everyone & ~occupied & ~outstay
            if len(lookahead.borne) > 1:
                fits &= lookahead.borne[slots[back + position, GRADE]]
            room += weights[SPACE] * _worth(digits, fits)
            fits &= at_front
            fits_clear |= fits
            fits_open |= fits & backed
            due = min(due, behind[position, 0])
            outstay |= behind[position, 1]
            backed &= behind[position, 2]
            at_front = occupied
            if position + 1 < depth:
                fits_roomy |= fits & ~outstay
        room += weights[OPEN] * _worth(digits, fits_open) + weights[CLEAR] * _worth(digits, fits_clear)
        room += weights[ROOMY] * _worth(digits, fits_roomy)
    return misplaced, room + weights[SLACK] * slack / (never - now)


@inlined
def _judge(
    rules: Rules, state: Ints, lookahead: Lookahead, bay: int, slot: int, pallet: int, key: int
) -> tuple[int, float]:
    """The bay's misplaced pallets and its room, were `slot` to hold `pallet` and the bay's hash be `key`."""
    stamp = key ^ lookahead.clock[TASK]
    row = stamp & (len(lookahead.known) - 1)
    if lookahead.known[row, 0] != stamp:
        actual, state[slot] = state[slot], pallet
        misplaced, room = _survey(rules, state, lookahead, bay)
        state[slot] = actual
        lookahead.known[row, 0], lookahead.known[row, 1] = stamp, misplaced
        lookahead.known_room[row] = room + lookahead.weights[NOISE] * fraction(
            scramble(key + lookahead.clock[SEED])
        )
    return lookahead.known[row, 1], lookahead.known_room[row]


@inlined
def judge_bay(rules: Rules, state: Ints, lookahead: Lookahead, bay: int) -> tuple[int, float]:
    slot = slot_at(rules.bays, bay, 0, 0)
    return _judge(rules, state, lookahead, bay, slot, state[slot], state[rules.bays[bay, HASH]])


@inlined
def judge_put(
    rules: Rules, state: Ints, lookahead: Lookahead, bay: int, level: int, pallet: int
) -> tuple[int, float, int]:
    """The bay's misplaced pallets, room and hash after a put on this level."""
    slot = next_slot(rules.bays, state, bay, level)
    key = state[rules.bays[bay, HASH]] ^ pallet_hash(rules.bays, bay, slot, pallet)
    misplaced, room = _judge(rules, state, lookahead, bay, slot, pallet, key)
    return misplaced, room, key


@inner
def judge_state(rules: Rules, state: Ints, lookahead: Lookahead) -> tuple[int, float, int]:
    """Misplaced pallets, room, and a hash that ignores the order of like bays."""
    bays, misplaced, room, key = rules.bays, 0, 0.0, 0
    for bay in range(len(bays)):
        bay_misplaced, bay_room = judge_bay(rules, state, lookahead, bay)
        misplaced, room = misplaced + bay_misplaced, room + bay_room
        key += scramble(state[bays[bay, HASH]])
    return misplaced, room, key
