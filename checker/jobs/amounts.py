"""SI numbers as the results of a study give them: in mm, kN and MPa, without the noise of the last digits."""

MILLI, KILO, MEGA = 1e-3, 1e3, 1e6


def plain(value: float, digits: int = 9) -> float:
    return float(f"{value:.{digits}g}") + 0.0


def in_mm(length: float | None) -> float | None:
    """None for a size that is absent or zero."""
    return round(1000 * length, 6) if length else None
