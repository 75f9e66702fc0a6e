"""A value as text, in every format of an answer."""

from __future__ import annotations

import math
from typing import Any


def plain(value: Any) -> str:
    if isinstance(value, bytes):
        return f"x'{value.hex()}'"
    if isinstance(value, float) and math.isinf(value):
        return "Inf" if value > 0 else "-Inf"
    return "" if value is None else str(value)
