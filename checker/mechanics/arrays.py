"""The array types of all the mechanics, and the algebra of 3-vectors that the section solver uses.

Rows run along the last axis, so a vector is (3, rows) and a matrix (3, 3, rows). Everything is written out element by
element: it is several times faster than `numpy.linalg` at this size, a singular row cannot raise, and a row is rounded
the same way whatever its neighbours are.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]

IDENTITY: Floats = np.eye(3)[:, :, None]


def dot(a: Floats, b: Floats) -> Floats:
    """The scalar product of two vectors, or the product of a symmetric matrix and a vector."""
    product: Floats = a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
    return product


def norm(a: Floats) -> Floats:
    return np.sqrt(dot(a, a))


def cross(a: Floats, b: Floats) -> Floats:
    return np.array([a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]])


def diagonal_norm(matrix: Floats) -> Floats:
    """The sum of the diagonal's magnitudes: a measure of stiffness in which softening cannot cancel terms."""
    size: Floats = np.abs(matrix[0, 0]) + np.abs(matrix[1, 1]) + np.abs(matrix[2, 2])
    return size


def unit(a: Floats) -> tuple[Floats, Floats]:
    """Direction and length, without overflow or underflow in the squares."""
    largest = np.abs(a).max(axis=0)
    scaled = a / largest
    length = norm(scaled)
    return scaled / length, length * largest


def perpendiculars(a: Floats) -> tuple[Floats, Floats]:
    """Two unit vectors that make a right-handed frame with the unit vector `a`."""
    axial = np.abs(a[0]) > 0.7
    zero = np.zeros_like(a[0])
    first = np.where(axial, np.array([-a[1], a[0], zero]), np.array([zero, -a[2], a[1]]))
    first /= norm(first)
    return first, cross(a, first)


def solve_modified_ldl(matrix: Floats, right: Floats, floor: Floats) -> tuple[Floats, Flags]:
    """Solve a symmetric system, and say whether it is positive definite.

    Each pivot of the LDL factors is replaced by its magnitude, at least `floor`, so the answer lowers the energy even
    where a softening material makes the matrix indefinite.
    """
    first = matrix[0, 0]
    d0 = np.maximum(np.abs(first), floor)
    l1, l2 = matrix[0, 1] / d0, matrix[0, 2] / d0
    second = matrix[1, 1] - l1 * matrix[0, 1]
    d1 = np.maximum(np.abs(second), floor)
    coupling = matrix[1, 2] - l1 * matrix[0, 2]
    l3 = coupling / d1
    third = matrix[2, 2] - l2 * matrix[0, 2] - l3 * coupling
    d2 = np.maximum(np.abs(third), floor)
    y1 = right[1] - l1 * right[0]
    x2 = (right[2] - l2 * right[0] - l3 * y1) / d2
    x1 = y1 / d1 - l3 * x2
    x0 = right[0] / d0 - l1 * x1 - l2 * x2
    return np.array([x0, x1, x2]), (first > 0) & (second > 0) & (third > 0)


def pairwise_sum(terms: Floats) -> Floats:
    """Sum over the first axis, whose length is a power of two, in an order that padding with zeros does not change."""
    while len(terms) > 1:
        half = len(terms) // 2
        terms = terms[:half] + terms[half:]
    total: Floats = terms[0]
    return total


def take_rows(rows: Ints, *arrays: Floats) -> list[Floats]:
    """The given rows of each array."""
    return [array.take(rows, axis=-1) for array in arrays]
