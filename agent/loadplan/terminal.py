from agent.loadplan.model import Language, LoadPlan


def as_text(plan: LoadPlan, language: Language) -> str:
    lines = [note.say(language) for note in plan.notes]
    lines += [f"{vehicle.id}: {len(vehicle.items)}" for vehicle in plan.vehicles]
    return "\n".join(lines)


def printable(text: str) -> str:
    """Users' text must not steer the terminal."""
    return text if text.isprintable() else "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)
