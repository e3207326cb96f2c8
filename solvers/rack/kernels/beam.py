"""Beam search over tasks. A state scores its reshuffles, plus its misplaced pallets, less its room."""

from typing import NamedTuple

from solvers.jit import inner, kernel
from solvers.rack.kernels.bits import Floats, Ints, scramble
from solvers.rack.kernels.choices import BY_CHANCE, FAILED, MAKE_ROOM, PLAIN, PUT_AT, carry_out, choice_of
from solvers.rack.kernels.forklift import LOGGED, RESHUFFLES, Forklift
from solvers.rack.kernels.lookahead import DETOUR, TASK, Lookahead, advance, judge_bay, judge_put, judge_state
from solvers.rack.kernels.racks import (
    COLUMN,
    DEPTH,
    EMPTY,
    FRONTS,
    HASH,
    LEVELS,
    PALLET,
    STEP,
    Rules,
    accepts,
    bears,
    copy_state,
    highest_blocking,
    slot_at,
    sooner_behind,
)
from solvers.rack.kernels.shortlist import PRUNED, SIZE, Shortlist, offer, wants

CHOICES = BY_CHANCE + 2  # to try for a blocked retrieval: each fixed kind, and two by chance


class Beam(NamedTuple):
    """Two generations of states take turns: task `n` reads generation `n % 2`."""

    states: Ints
    reshuffles: Ints
    detours: Floats
    trial: Ints  # working space for one state
    choices: Ints  # working space for those to try on one state
    trail: Ints  # for each task, the shortlist entries that were kept
    forklift: Forklift


@inner
def _try_choice(
    rules: Rules,
    tasks: Ints,
    beam: Beam,
    lookahead: Lookahead,
    shortlist: Shortlist,
    task: int,
    parent: int,
    choice: int,
) -> int:
    """Offers the result of a choice, and returns how many reshuffles it took."""
    forklift, side = beam.forklift, task & 1
    copy_state(beam.states[side, parent], beam.trial)
    forklift.counts[LOGGED] = forklift.counts[RESHUFFLES] = 0
    detours = carry_out(rules, beam.trial, forklift, lookahead, tasks[task], choice)
    if detours == FAILED:
        return int(forklift.counts[RESHUFFLES])
    detours += beam.detours[side, parent]
    misplaced, room, key = judge_state(rules, beam.trial, lookahead)
    certain = beam.reshuffles[side, parent] + forklift.counts[RESHUFFLES] + misplaced
    score = certain + lookahead.weights[DETOUR] * detours - room
    if wants(shortlist, certain, score):
        offer(shortlist, score, key ^ lookahead.clock[TASK], parent, choice)
    return int(forklift.counts[RESHUFFLES])


@inner
def _try_puts(
    rules: Rules, tasks: Ints, beam: Beam, lookahead: Lookahead, shortlist: Shortlist, task: int, parent: int
) -> tuple[bool, bool]:
    """Offers every open slot for an arrival. Says whether there is one, and one that blocks nothing sooner."""
    bays, state, pallet = rules.bays, beam.states[task & 1, parent], tasks[task, PALLET]
    misplaced, room, key = judge_state(rules, state, lookahead)
    sunk, detours = beam.reshuffles[task & 1, parent] + misplaced, beam.detours[task & 1, parent]
    any_open = any_clean = False
    for bay in range(len(bays)):
        old_misplaced, old_room = judge_bay(rules, state, lookahead, bay)
        for level in range(bays[bay, LEVELS]):
            if accepts(rules, state, bay, level, pallet):
                new_misplaced, new_room, new_key = judge_put(rules, state, lookahead, bay, level, pallet)
                any_open, any_clean = True, any_clean or new_misplaced == old_misplaced
                certain = sunk + new_misplaced - old_misplaced
                score = certain + lookahead.weights[DETOUR] * detours - (room + new_room - old_room)
                if wants(shortlist, certain, score):
                    new_key = key - scramble(state[bays[bay, HASH]]) + scramble(new_key)
                    offer(
                        shortlist,
                        score,
                        new_key ^ lookahead.clock[TASK],
                        parent,
                        choice_of(PUT_AT, bay, level),
                    )
    return any_open, any_clean


@inner
def _slot_to_clear(
    rules: Rules, state: Ints, bay: int, level: int, pallet: int, boldness: int, clean: bool
) -> int:
    """The level's foremost filled slot that bears an arrival, or -1 if that is dear. It is counted within the bay.

    If `clean`, the arrival must block nothing sooner there. Misplaced pallets must move anyway. Of the others,
    at most `boldness` may have to come out.
    """
    bays = rules.bays
    position = state[bays[bay, FRONTS] + level] - 1
    while position >= 0 and (
        not bears(rules, slot_at(bays, bay, level, position), pallet)
        or (clean and sooner_behind(bays, state, bay, level, position, pallet))
    ):
        position -= 1
    if position < 0:
        return -1
    disturbed = 0
    for other in range(highest_blocking(bays, bay, level) + 1):
        for ahead in range(position + (other != level), state[bays[bay, FRONTS] + other]):
            blocker = state[slot_at(bays, bay, other, ahead)]
            disturbed += blocker != EMPTY and not sooner_behind(bays, state, bay, other, ahead, blocker)
    return int(level * bays[bay, DEPTH] + position) if disturbed <= boldness else -1


@inner
def _list_clearings(
    rules: Rules, state: Ints, pallet: int, boldness: int, any_open: bool, choices: Ints
) -> int:
    """Lists the ways to make room for an arrival that has no good slot, or none at all. Returns their number."""
    bays, count = rules.bays, 0
    if not any_open:
        choices[0], count = choice_of(PLAIN, 0, 0), 1
    for bay in range(0 if rules.blockers_only else len(bays)):
        for level in range(bays[bay, LEVELS]):
            slot = _slot_to_clear(rules, state, bay, level, pallet, boldness, True)
            if slot < 0 and not any_open:
                whole_column = bays[bay, LEVELS] * bays[bay, COLUMN]
                slot = _slot_to_clear(rules, state, bay, level, pallet, boldness + whole_column, False)
            if slot >= 0:
                choices[count] = choice_of(MAKE_ROOM, bay, slot)
                count += 1
    return count


@kernel
def extend(
    rules: Rules,
    tasks: Ints,
    beam: Beam,
    lookahead: Lookahead,
    shortlist: Shortlist,
    first: int,
    end: int,
    boldness: int,
) -> int:
    """Takes the beam through tasks `first` up to `end`. Returns `end`, or the task that no state survives.

    The shortlist's size is then still that of the last generation.
    """
    forklift, limits, choices = beam.forklift, shortlist.limits, beam.choices
    for task in range(first, end):
        advance(lookahead, rules.bears, task, tasks[task, STEP])
        old, new, pallet = task & 1, ~task & 1, tasks[task, PALLET]
        parents, limits[SIZE], limits[PRUNED] = limits[SIZE], 0, 0
        for parent in range(parents):
            count = 0
            if pallet == EMPTY:
                for n in range(CHOICES):
                    choices[n] = choice_of(
                        BY_CHANCE if n and rules.blockers_only else min(n, BY_CHANCE), parent, n
                    )
                count = CHOICES
            else:
                any_open, any_clean = _try_puts(rules, tasks, beam, lookahead, shortlist, task, parent)
                if not any_clean:
                    count = _list_clearings(
                        rules, beam.states[old, parent], pallet, boldness, any_open, choices
                    )
            for n in range(count):
                reshuffles = _try_choice(rules, tasks, beam, lookahead, shortlist, task, parent, choices[n])
                if pallet == EMPTY and not reshuffles:
                    break
        if not limits[SIZE]:
            limits[SIZE] = parents
            return task
        for child in range(limits[SIZE]):
            entry = beam.trail[task, child] = shortlist.entries[child]
            parent, state = entry >> 32, beam.states[new, child]
            copy_state(beam.states[old, parent], state)
            forklift.counts[LOGGED] = forklift.counts[RESHUFFLES] = 0
            detours = carry_out(rules, state, forklift, lookahead, tasks[task], entry & 0xFFFFFFFF)
            beam.detours[new, child] = beam.detours[old, parent] + detours
            beam.reshuffles[new, child] = beam.reshuffles[old, parent] + forklift.counts[RESHUFFLES]
    return end


@kernel
def trace(trail: Ints, child: int, choices: Ints) -> None:
    """Fills `choices` with those that led to a state of the last generation."""
    for task in range(len(choices) - 1, -1, -1):
        child, choices[task] = trail[task, child] >> 32, trail[task, child] & 0xFFFFFFFF


@kernel
def follow(
    rules: Rules,
    tasks: Ints,
    state: Ints,
    forklift: Forklift,
    lookahead: Lookahead,
    choices: Ints,
    first: int,
) -> None:
    """Makes the choices again, from task `first` on, so that the forklift's log holds them all."""
    for task in range(first, first + len(choices)):
        advance(lookahead, rules.bears, task, tasks[task, STEP])
        carry_out(rules, state, forklift, lookahead, tasks[task], choices[task - first])
