"""Tells each open page the number of the latest event, so that it fetches itself again when it is behind."""

import asyncio
import time
from contextlib import suppress

from starlette.concurrency import run_in_threadpool
from starlette.routing import BaseRoute, WebSocketRoute
from starlette.websockets import WebSocket, WebSocketDisconnect

from agent.web.context import Context
from agent.web.mirror import NotReadyError

_POLL_SECONDS = 0.25
_HEARTBEAT_SECONDS = 5.0
_SIGNED_OUT = 4401


def routes(context: Context) -> list[BaseRoute]:
    def latest() -> int:
        with suppress(NotReadyError), context.mirror.read() as view:
            return view.seq
        return 0

    async def live(socket: WebSocket) -> None:
        await socket.accept()
        told, told_at = -1, 0.0
        with suppress(WebSocketDisconnect):
            while True:
                seq = await run_in_threadpool(latest)
                if seq != told or time.monotonic() - told_at > _HEARTBEAT_SECONDS:
                    if context.user_now(socket) != socket.state.user:
                        await socket.close(_SIGNED_OUT)
                        return
                    await socket.send_json({"seq": seq})
                    told, told_at = seq, time.monotonic()
                with suppress(TimeoutError):
                    await asyncio.wait_for(socket.receive(), _POLL_SECONDS)
                    return  # a page says nothing but goodbye

    return [WebSocketRoute("/live", live)]
