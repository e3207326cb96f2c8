"""The steps from described racks to a first truck."""

from starlette.routing import BaseRoute

from agent.programs.web.context import Context
from agent.programs.web.rendering import Facts, Query, page
from agent.programs.web.replica import View


def routes(context: Context) -> list[BaseRoute]:
    return [page(context, "/setup", "setup.html", _steps)]


def _steps(view: View, _: Query) -> Facts:
    warehouse = view.warehouse
    return {
        "products": sum(1 for _ in warehouse.site.catalogue),
        "has_shipped": any(view.store.stored(warehouse.shipments).where("1", limit=1)),
    }
