"""Arrays with named axes: what every formula evaluates to.

Numbers are SI floats and truths are 1.0 or 0.0; for both, NaN means unknown. Labels, diagrams and sections are
objects, and None means unknown.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import product
from operator import attrgetter
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

TOLERANCE = 1e-9
"""Relative. It absorbs float noise in every comparison, and nothing else."""


MAX_CELLS = 30_000_000
"""In one value: its rows times the items of all its lists."""

_FEW_CELLS = 4000
"""Below this, a mask is searched as bytes."""
_MANY_CELLS = 1000
"""Above this, it pays to look for a short cut before a pass over an array."""
_HANDFUL = 8
"""Up to this many cells, Python compares faster than numpy does."""
_WHOLE = slice(None)
_NOTHING = np.empty(0)


class WorkLimitError(Exception):
    """A rule asks for more memory or work than any clause needs."""


class Axis(Protocol):
    name: str


class SampleAxis:
    """An array axis of trial points, used only inside a search, a diagram or a solver."""

    def __init__(self, name: str) -> None:
        self.name = name


@dataclass(slots=True, eq=False)
class Value:
    """`data` has an axis of rows, then one axis for each of `lists`.

    A row is a member, so that what does not depend on the load case is worked once; or a load case, and then
    `owner` gives the member of each row. Any axis may have length 1 where the value does not vary along it.
    """

    data: Array
    lists: tuple[Axis, ...] = ()
    owner: Array | None = None

    def with_data(self, data: Array) -> "Value":
        return Value(data, self.lists, self.owner)

    def reduce_axis(self, axis: Axis, reduce: Callable[..., Array]) -> "Value":
        """Remove an axis with a numpy reduction."""
        rest = tuple(other for other in self.lists if other is not axis)
        return Value(reduce(self.data, axis=1 + self.lists.index(axis)), rest, self.owner)


def column(items: Iterable[Any], kind: str) -> Array:
    """An array of values of one kind, in which None is unknown."""
    if kind in ("number", "count", "boolean", "group"):
        return np.array(list(items), dtype=float)
    return np.fromiter(items, dtype=object)


def constant(item: object) -> Value:
    data = np.empty(1, dtype=float if isinstance(item, float | int) else object)
    data[0] = item
    return Value(data)


TRUE, FALSE, UNKNOWN = constant(1.0), constant(0.0), constant(np.nan)


def _spread(data: Array, owner: Array) -> Array:
    """Each member's entry on each of its rows. An array that is laid out by columns stays so."""
    return data.T.take(owner, axis=-1).T if data.flags.f_contiguous else data.take(owner, axis=0)


def _cells(arrays: Sequence[Array]) -> int:
    return math.prod(map(max, zip(*(data.shape for data in arrays), strict=True)))


def align(values: Sequence[Value]) -> tuple[list[Array], Value]:
    """The values as arrays that broadcast together, and an empty value with their common axes."""
    owner, arrays, at_most_cells = None, [], 1
    lists: tuple[Axis, ...] = ()
    for value in values:
        if value.owner is not None:
            owner = value.owner
        if value.lists and value.lists != lists:
            lists = tuple(sorted(dict.fromkeys(lists + value.lists), key=attrgetter("name"))) if lists else value.lists
    for value in values:
        data = value.data
        if owner is not None and value.owner is None and len(data) > 1:
            data = _spread(data, owner)
        if value.lists != lists:
            data = data[(_WHOLE, *[_WHOLE if axis in value.lists else None for axis in lists])]
        arrays.append(data)
        at_most_cells *= data.size
    if lists and at_most_cells > MAX_CELLS and _cells(arrays) > MAX_CELLS:
        raise WorkLimitError
    return arrays, Value(_NOTHING, lists, owner)


def apply(function: Callable[..., Array], *values: Value) -> Value:
    """Call a numpy function on values, after aligning their axes."""
    if len(values) == 2:
        # The commonest call by far, which seldom has anything to align.
        a, b = values
        if not (a.lists or b.lists):
            if a.owner is b.owner or (b.owner is None and len(b.data) == 1):
                return Value(function(a.data, b.data), (), a.owner)
            if a.owner is None and b.owner is not None:
                return Value(function(a.data if len(a.data) == 1 else a.data.take(b.owner), b.data), (), b.owner)
            if b.owner is None and a.owner is not None:
                return Value(function(a.data, b.data.take(a.owner)), (), a.owner)
    elif len(values) == 1:
        return values[0].with_data(function(values[0].data))
    arrays, result = align(values)
    result.data = function(*arrays)
    return result


def broadcast(*values: Value) -> list[Value]:
    """The values, all with the same axes at full length."""
    arrays, frame = align(values)
    if len({data.shape for data in arrays}) > 1:
        shape = np.broadcast(*arrays).shape if len(arrays) <= 32 else np.broadcast_shapes(*map(np.shape, arrays))
        arrays = [data if data.shape == shape else _stretched(data, shape) for data in arrays]
    return [Value(data, frame.lists, frame.owner) for data in arrays]


def _stretched(data: Array, shape: tuple[int, ...]) -> Array:
    """As `np.broadcast_to`, which is slow to call."""
    if data.dtype.hasobject or not data.flags.c_contiguous or data.ndim != len(shape) or not data.size:
        return np.broadcast_to(data, shape)
    strides = [0 if size == 1 else stride for size, stride in zip(data.shape, data.strides, strict=True)]
    return np.ndarray(shape, data.dtype, data.data.toreadonly(), 0, strides)


def take(value: Value, index: Value, axis: Axis) -> Value:
    """The item of `value` at `index` along an axis."""
    value, index = broadcast(value, index)
    place = 1 + value.lists.index(axis)
    picked = np.take_along_axis(value.data, index.data.take([0], axis=place), axis=place)
    return value.with_data(picked).reduce_axis(axis, np.squeeze)


def distinct(table: Array) -> tuple[Array, Array]:
    """The index of one row from each set of equal rows, and for each row the number of its set."""
    bits = np.ascontiguousarray(table, dtype=float).view(np.uint64)
    # Most rows repeat the one above and most columns never change, so only the rest is sorted.
    changes = bits[1:] != bits[:-1]
    is_new = np.append(True, changes.any(axis=1))[: len(bits)]
    starts = np.flatnonzero(is_new)
    if len(starts) < 2:
        return starts, np.zeros(len(bits), dtype=np.intp)
    bits = np.ascontiguousarray(bits[starts][:, changes.any(axis=0)])
    # One number sorts far faster than a row. The rows themselves are sorted only if two of them share a hash.
    for keys in (_hashes(bits), bits.view(f"V{8 * bits.shape[1]}").ravel()):
        _, first, inverse = np.unique(keys, return_index=True, return_inverse=True)
        if len(first) == len(bits) or np.array_equal(bits[first[inverse]], bits):
            break
    return starts[first], inverse[np.cumsum(is_new) - 1]


def _hashes(bits: Array) -> Array:
    factors = np.cumprod(np.full(bits.shape[1], 0x9E3779B97F4A7C15, dtype=np.uint64))
    return np.asarray((bits ^ (bits >> 32)) @ factors)


def identities(objects: Array) -> Array:
    """A number for each object, the same for the same object."""
    return _addresses(objects).astype(float)


def _addresses(objects: Array) -> Array:
    """The bytes of an array of objects are their addresses, which are read far faster than the objects."""
    return np.frombuffer(objects.tobytes(), np.uintp).reshape(objects.shape)


_NONE = _addresses(np.array([None]))[0]


def unknown(data: Array) -> Array:
    found: Array = _addresses(data) == _NONE if data.dtype.hasobject else np.isnan(data)
    return found


def has_unknown(data: Array) -> bool:
    return has_any(unknown(data))


def blank(data: Array) -> Any:
    """The marker of an unknown value for this array's dtype: None or NaN."""
    return None if data.dtype == object else np.nan


def only(keep: Array, data: Array) -> Array:
    """The data where `keep` is true, and unknown elsewhere."""
    return np.where(keep, data, blank(data))


def coalesce(first: Value, second: Value) -> Value:
    """`first` where it is known, and `second` elsewhere."""
    return apply(lambda a, b: np.asarray(np.where(unknown(a), b, a)), first, second)


def branch(test: Array, yes: Array, no: Array) -> Array:
    return np.where(test == 1, yes, only(test == 0, no) if has_any(np.isnan(test)) else no)


def is_all(data: Array, number: float) -> bool:
    if data.size and data.item(0) != number:
        return False
    if data.size <= _HANDFUL:
        return data.size <= 1 or data.ravel().tolist().count(number) == data.size
    return _is_uniform(data) or not has_any(data != number)


def _is_uniform(data: Array) -> bool:
    """Whether all its cells are one in memory. Most conditions are the same in every row, and are held so."""
    return data.size == 1 or (data.size > 1 and not any(data.strides))


def _uniform(truth: float, shape: tuple[int, ...]) -> Array:
    return np.ndarray(shape, float, np.float64(truth).tobytes(), strides=(0,) * len(shape))


def has_any(mask: Array) -> bool:
    """As `mask.any()`, which is slow to call. The bytes of a small mask are searched in a tenth of the time."""
    if mask.size < _FEW_CELLS and mask.itemsize == 1:
        return 1 in mask.tobytes("A")
    return bool(np.count_nonzero(mask))


def choose(test: Value, yes: Callable[[], Value], no: Callable[[], Value]) -> Value:
    """Each row takes its own branch. A branch that no row takes is not evaluated."""
    if is_all(test.data, 1):
        return yes()
    if is_all(test.data, 0):
        return no()
    return apply(branch, test, yes(), no())


def negation(a: Array) -> Array:
    return _uniform(1 - a.item(0), a.shape) if a.size > _MANY_CELLS and _is_uniform(a) else 1 - a


def _settled(a: Array, b: Array, neutral: float) -> Array | None:
    """The result of `and` or `or` on a large array, where one side is the same truth in every cell."""
    for one, other in ((a, b), (b, a)):
        if other.size > _MANY_CELLS and _is_uniform(one) and (one.size == 1 or one.shape == other.shape):
            if one.item(0) == neutral and other.dtype == float:
                return other
            if one.item(0) == 1 - neutral:
                return _uniform(1 - neutral, other.shape)
    return None


def both(a: Array, b: Array) -> Array:
    """Three-valued `and`: false and unknown is false; true and unknown is unknown."""
    if a.size + b.size > _MANY_CELLS and (settled := _settled(a, b, 1.0)) is not None:
        return settled
    product = np.multiply(a, b, dtype=float)
    return np.where((a == 0) | (b == 0), 0.0, product) if has_any(np.isnan(product)) else product


def either(a: Array, b: Array) -> Array:
    """Three-valued `or`: true or unknown is true; false or unknown is unknown."""
    if a.size + b.size > _MANY_CELLS and (settled := _settled(a, b, 0.0)) is not None:
        return settled
    greater = np.maximum(a, b, dtype=float)
    return np.where((a == 1) | (b == 1), 1.0, greater) if has_any(np.isnan(greater)) else greater


def all_of(truths: Iterable[Value]) -> Value:
    """Three-valued `and` of any number of truths."""
    found = TRUE
    for truth in truths:
        found = truth if found is TRUE else found if truth is TRUE else apply(both, found, truth)
    return found


def _pairs(a: Array, b: Array) -> Iterable[tuple[Any, Any]] | None:
    """The cells of two plain columns, if they are but a handful."""
    if a.ndim != 1 or b.ndim != 1 or a.size > _HANDFUL or b.size > _HANDFUL:
        return None
    return product(a.tolist(), b.tolist()) if a.size == 1 or b.size == 1 else zip(a.tolist(), b.tolist(), strict=True)


def at_most(a: Array, b: Array) -> Array:
    if pairs := _pairs(a, b):
        # Only NaN is neither within its limit nor beyond it.
        return np.array(
            [(x <= y + TOLERANCE * min(abs(x), abs(y))) + 0.0 if x <= y or x > y else math.nan for x, y in pairs]
        )
    if max(a.size, b.size) > _MANY_CELLS and not has_any(b == -np.inf):
        # Seldom is a cell unknown or within the tolerance of its limit, and two counts show that none is.
        count = np.count_nonzero(within := a <= b)
        if count == within.size:
            return _uniform(1.0, within.shape)
        beyond = a - 2 * TOLERANCE * np.abs(a) > b if a.size < b.size else a > b + 2 * TOLERANCE * np.abs(b)
        if count + np.count_nonzero(beyond) == within.size:
            return within.astype(float) if count else _uniform(0.0, within.shape)
    slack = _slack(a, b)
    return _truth(a <= b + slack, slack)


def _slack(a: Array, b: Array) -> Array:
    """It is NaN where either side is unknown."""
    slack: Array = np.minimum(np.abs(a), np.abs(b), dtype=float)
    slack *= TOLERANCE
    return slack


def _truth(holds: Array, slack: Array) -> Array:
    if has_any(is_unknown := np.isnan(slack)):
        return np.where(is_unknown, np.nan, holds)
    if holds.size > _MANY_CELLS and np.count_nonzero(holds) in (0, holds.size):
        return _uniform(holds.item(0), holds.shape)
    return holds.astype(float)


def equal(a: Array, b: Array) -> Array:
    if a.dtype != object:
        slack = _slack(a, b)
        return _truth((a <= b + slack) & (b <= a + slack), slack)
    if b.dtype == object and (pairs := _pairs(a, b)):
        return np.array([math.nan if x is None or y is None else float(x == y) for x, y in pairs])
    return np.where(unknown(a) | unknown(b), np.nan, a == b)
