"""How the kernels of the rack and cargo searches are compiled."""

from collections.abc import Callable, Sequence
from typing import Any, TypeVar, cast

from numba import njit, types

Function = TypeVar("Function", bound=Callable[..., Any])

# No kernel allocates, so reference counting is off: it would cost more than the work in the small ones.
_OPTIONS: dict[str, Any] = {"cache": True, "nogil": True, "error_model": "numpy", "_nrt": False}


def kernel(function: Function) -> Function:
    """One that Python calls."""
    return cast(Function, njit(no_cfunc_wrapper=True, **_OPTIONS)(function))


def inner(function: Function) -> Function:
    """A kernel that only kernels call. Without a wrapper for Python it compiles much sooner."""
    return _for_kernels(function, forceinline=False)


def inlined(function: Function) -> Function:
    """An inner kernel so short, or called so often, that passing it the arrays would cost more than its work."""
    return _for_kernels(function, forceinline=True)


def _for_kernels(function: Function, forceinline: bool) -> Function:
    compiled = njit(no_cpython_wrapper=True, no_cfunc_wrapper=True, forceinline=forceinline, **_OPTIONS)(
        function
    )
    resolve = compiled.get_call_template

    def resolve_widened(arguments: Sequence[Any], keywords: Any) -> Any:
        """Numba would compile the function anew for each mix of constant, 32-bit and 64-bit integers."""
        return resolve([types.int64 if isinstance(a, types.Integer) else a for a in arguments], keywords)

    compiled.get_call_template = resolve_widened
    return cast(Function, compiled)
