"""Puts the routes together behind the guard."""

import importlib
from pathlib import Path

from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import BaseRoute, Mount, Route
from starlette.staticfiles import StaticFiles

from agent.web.access.guard import Guard
from agent.web.context import HERE, Context
from agent.web.mirror import NotReadyError
from agent.web.pages import session


def make_app(context: Context) -> Starlette:
    def explain(request: Request, error: Exception) -> Response:
        t = context.phrases(request)
        if isinstance(error, HTTPException):
            general = t("refused.not_found" if error.status_code == 404 else "refused.bad_request")
            status, text = error.status_code, t.either(f"refused.{error.detail}", general)
        elif isinstance(error, NotReadyError):
            status, text = 503, t("refused.starting")
        else:
            status, text = 500, t("refused.failed")
        response = context.render(request, "trouble.html", status, text=text)
        if status == 503:
            response.headers["refresh"] = "1"
        return response

    routes: list[BaseRoute] = [
        *session.routes(context),
        Route("/", lambda request: context.render(request, "base.html")),
        Mount("/static", StaticFiles(directory=HERE / "static")),
    ]
    if (Path(HERE) / "phone" / "routes.py").exists():
        routes += importlib.import_module("agent.web.phone.routes").routes(context)
    return Starlette(
        routes=routes,
        middleware=[Middleware(Guard, context)],
        exception_handlers=dict.fromkeys((HTTPException, NotReadyError, Exception), explain),
    )
