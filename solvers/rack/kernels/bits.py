"""The array types and bit tricks that rack kernels share."""

from typing import Any

import numpy as np
from numba import types
from numba.extending import intrinsic
from numpy.typing import NDArray

from solvers.jit import inner

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]


@intrinsic
def count_bits(_context: Any, _bits: Any) -> Any:
    def emit(_context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        return builder.ctpop(arguments[0])

    return types.int64(types.int64), emit


@inner
def scramble(number: int) -> int:
    """A 64-bit hash. All chance in the kernels comes from it, so any decision can be made again."""
    number = (number ^ (number >> 31) ^ 0x2545F4914F6CDD1D) * 0x5851F42D4C957F2D
    number = (number ^ (number >> 29)) * 0x369DEA0F31A53F85
    return number ^ (number >> 32)


@inner
def fraction(bits: int) -> float:
    """A hash as a number from 0 up to 1."""
    return (bits & 0xFFFFF) / 0x100000
