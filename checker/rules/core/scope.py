"""Batches of members and their load cases, and scopes, which evaluate names on a batch lazily and cache them."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any, Protocol, TypeVar
from weakref import WeakValueDictionary

import numpy as np

from checker.inputs.fields import Field
from checker.inputs.project.cases import SPECIAL_STATES, STATE
from checker.inputs.project.model import Member
from checker.rules.core.definition import Definition, mask_of
from checker.rules.core.places import Places
from checker.rules.core.rows import Rows
from checker.rules.core.values import (
    TRUE,
    UNKNOWN,
    Array,
    Axis,
    Value,
    WorkLimitError,
    coalesce,
    column,
    constant,
    has_unknown,
    unknown,
)

T = TypeVar("T")
Overrides = Mapping[Definition, Any]
Substitutes = Mapping[Definition, Callable[["Scope"], Value]]
"""Other ways to work some names, in any scope. Where one has no value, the name keeps its own."""

MAX_EVALUATIONS = 100_000
"""Steps worked on one batch. Searches and `with` multiply them, and the shipped codes need a few thousand."""


class Expression(Protocol):
    """What a scope needs of a formula that replaces a name."""

    names: dict[str, Definition]

    @property
    def meaning(self) -> Hashable: ...

    def evaluate(self, scope: Scope) -> Value: ...


class Evaluable(Definition):
    """A definition that has a value on each row: an input, a list or a step."""

    def evaluate(self, scope: Scope) -> Value:
        raise NotImplementedError

    def override(self, scope: Scope) -> Value | None:
        """What the user gave in place of the computed value; unknown in the rows where nothing was."""
        return scope.batch.overrides.get(self)

    def is_given(self, scope: Scope) -> Value:
        return TRUE


class Batch(Rows):
    """Members with their cases of one limit state, and all that the user gave for them."""

    def __init__(
        self,
        members: Sequence[Member] | Places,
        overrides: Sequence[Overrides],
        state: str,
        substitutes: Substitutes | None = None,
    ) -> None:
        places = members if isinstance(members, Places) else Places(members)
        super().__init__(places.with_situation(state) if state in SPECIAL_STATES else places, state)
        self._given_overrides, self.substitutes = overrides, substitutes or {}
        self.evaluations = 0
        self._lengths: dict[str, Array] = {}
        self._tried_paths = {path for cases in self.cases for path in cases.trial_inputs}
        self.solved: WeakValueDictionary[Hashable, Any] = WeakValueDictionary()
        """Solvers' results by the content of their arguments, for as long as some scope holds them."""
        self.overrides: dict[Definition, Value] = {
            name: Value(column((own.get(name) for own in overrides), name.type.kind))
            for name in {name for own in overrides for name in own}
        }

    def in_state(self, state: str) -> Batch:
        return Batch(self.places, self._given_overrides, state, self.substitutes)

    def for_member(self, member: int, substitutes: Substitutes) -> Batch:
        return Batch([self.members[member]], [self._given_overrides[member]], self.state, substitutes)

    def lengths(self, path: str) -> Array:
        """How many items each member's list has; NaN where the list was left out."""
        if path not in self._lengths:
            self._lengths[path] = column([member.values.get(path) for member in self.members], "number")
        return self._lengths[path]

    def given(self, field: Field, axis: Axis | None) -> Value:
        """What the user wrote for an input; unknown where nothing was. `axis` is the list that it belongs to."""
        if field.path == STATE:
            return constant(self.state)
        if situation := field.node.word("in_state"):
            return self.in_situation(situation)
        if key := field.node.word("confirms"):
            confirmed = (any(own.partition(".")[0] == key for own in member.confirmed) for member in self.members)
            return Value(column(confirmed, "boolean"))
        if part := field.node.word("has"):
            if part in SPECIAL_STATES:
                return self.from_places(Value(self.places.with_situation(part).has(part).astype(float)))
            if part != "sections":
                return self.has(part)
            return Value(column((member.section is not None for member in self.members), "boolean"))
        if field.within and axis:
            width = int(np.nanmax(self.lengths(field.within), initial=1))
            items: list[Any] = []
            for member in self.members:
                items += (row := member.values.get(field.path, ()))
                items += [None] * (width - len(row))
            return self._as_tried(field.path, Value(column(items, field.kind).reshape(-1, width), (axis,)))
        own = Value(column([member.values.get(field.path) for member in self.members], field.kind))
        if "per" not in field.flags:
            return self._as_tried(field.path, own)
        is_force = field.is_zero_if_absent
        data = np.where(self.lacking, np.nan, 0.0) if is_force else column([None], field.kind).repeat(len(self.owner))
        for cases, start in zip(self.cases, self.starts.tolist(), strict=True):
            if field.path in cases.columns:
                data[start : start + len(cases.names)] = cases.columns[field.path]
        if not is_force and unknown(data).all():
            return own
        of_cases = Value(data, (), self.owner)
        return of_cases if unknown(own.data).all() else coalesce(of_cases, own)

    def _as_tried(self, path: str, written: Value) -> Value:
        """With the values that a design tries on each row in place of the members' own."""
        if path not in self._tried_paths:
            return written
        # Laid out by columns, so that folds over a few bars run along the many rows.
        data = np.asfortranarray(written.data[self.owner])
        for cases, start in zip(self.cases, self.starts.tolist(), strict=True):
            if (tried := cases.trial_inputs.get(path)) is not None:
                data[start : start + len(tried)][tuple(map(slice, tried.shape))] = tried
        return Value(data, written.lists, self.owner)


class Scope:
    """The values of names on a batch. A child scope replaces some names, and evaluates only their dependents again."""

    def __init__(
        self,
        batch: Batch,
        parent: Scope | None = None,
        replaced: Mapping[Definition, Expression | Value] | None = None,
        label: str = "",
    ) -> None:
        self.batch, self.parent, self.replaced, self.label = batch, parent, replaced or {}, label
        self.replaced_mask = mask_of(self.replaced)
        self.root: Scope = parent.root if parent else self
        self._replaced_above: frozenset[Definition] = (
            parent._replaced_above.union(parent.replaced) if parent else frozenset()
        )
        self._cache: dict[Hashable, Any] = {}
        self.steady: dict[Hashable, Value] | None = None
        """In a search's trial, the parts of formulas that its point does not change. All its trials share them."""
        self._shared: dict[Hashable, Value] = parent._shared if parent else {}
        """The values of names in all the scopes of one root, each under the bindings that it depends on."""
        self._numbers: dict[Hashable, int] = parent._numbers if parent else {}
        self._bindings: dict[int, int | None] = {}
        """By the bit of each name replaced here or above, a number that says by what; None if by trial values."""
        if parent:
            self._bindings |= parent._bindings
            for name, new in self.replaced.items():
                self._bindings[1 << name.number] = parent._number(name, new)
                if self._restores(name, new):
                    del self._bindings[1 << name.number]

    def _restores(self, name: Definition, new: Expression | Value) -> bool:
        """Whether a replacement sets a variable back to the constant that it is in the root, as `axis: y` may."""
        if isinstance(new, Value) or new.names or getattr(name, "role", None) != "variable" or name.direct:
            return False
        return bool((self.root.get(name).data == new.evaluate(self.root).data).all())

    def _number(self, name: Definition, new: Expression | Value) -> int | None:
        if isinstance(new, Value):
            return None
        bindings = self._bindings.items()
        context = frozenset(number for own in new.names.values() for bit, number in bindings if bit & own.needs_mask)
        return None if None in context else self._numbers.setdefault((name, new.meaning, context), len(self._numbers))

    @property
    def ancestry(self) -> tuple[Scope, ...]:
        """From the root to itself. It is not stored: the cycle would keep a search's trial values in memory."""
        return (*self.parent.ancestry, self) if self.parent else (self,)

    def child(self, replaced: Mapping[Definition, Expression | Value], label: str = "") -> Scope:
        return Scope(self.batch, self, replaced, label) if replaced else self

    def trial(self, name: Definition, points: Value, steady: dict[Hashable, Value]) -> Scope:
        trial = self.child({name: points})
        trial.steady = steady
        return trial

    def for_member(self, member: int) -> Scope:
        """The same scope for one member. The trial values of a search around it become unknown."""

        def value_for_member(name: Definition, _: Scope) -> Value:
            whole = self.get(name)
            if whole.lists or whole.owner is not None:
                return Value(column([None], name.type.kind))
            return Value(whole.data[[member if len(whole.data) > 1 else 0]])

        def narrow() -> Scope:
            if self.parent is None:
                return Scope(
                    self.batch.for_member(
                        member, {name: partial(value_for_member, name) for name in self.batch.substitutes}
                    )
                )
            replaced = {name: UNKNOWN if isinstance(new, Value) else new for name, new in self.replaced.items()}
            return self.parent.for_member(member).child(replaced, self.label)

        return self.cached(("alone", member), narrow)

    def defining_scope(self, name: Definition) -> Scope:
        """The outermost scope in which a name has the same value as here."""
        scope = self
        while scope.parent and name not in scope.replaced:
            if name not in scope._replaced_above and name.needs_mask & scope.replaced_mask:
                break
            scope = scope.parent
        return scope

    def get(self, name: Definition) -> Value:
        defining = self.defining_scope(name) if self.parent else self
        value: Value | None = defining._cache.get(name)
        if value is None:
            value = defining._cache[name] = defining._compute(name)
        return value

    def _compute(self, name: Definition) -> Value:
        self.batch.evaluations += 1
        if self.batch.evaluations > MAX_EVALUATIONS:
            raise WorkLimitError
        if self.parent and name in self.replaced:
            source = self.replaced[name]
            return source if isinstance(source, Value) else source.evaluate(self.parent)
        if self.parent:
            return self._shared_value(name)
        return self._substitute_or_own(name) if self.batch.substitutes else self._override_or_evaluate(name)

    def _substitute_or_own(self, name: Definition) -> Value:
        if name not in self.batch.substitutes:
            return self._override_or_evaluate(name)
        other = self.batch.substitutes[name](self)
        return coalesce(other, self._override_or_evaluate(name)) if has_unknown(other.data) else other

    def _shared_value(self, name: Definition) -> Value:
        """Scopes that replace the same names in another order, or that differ in others, work a name only once."""
        needs = name.needs_mask
        context = frozenset([number for bit, number in self._bindings.items() if bit & needs])
        if None in context or name in self.batch.substitutes:
            return self._substitute_or_own(name)
        if not context:
            return self.root.get(name)
        if (value := self._shared.get((name, context))) is None:
            value = self._shared[name, context] = self._override_or_evaluate(name)
        return value

    def _override_or_evaluate(self, name: Definition) -> Value:
        assert isinstance(name, Evaluable)
        given = name.override(self)
        if given is None:
            return name.evaluate(self)
        return coalesce(given, name.evaluate(self)) if has_unknown(given.data) else given

    def override(self, name: Definition) -> Value | None:
        return name.override(self) if isinstance(name, Evaluable) else None

    def cached(self, key: Hashable, work: Callable[..., T], *arguments: object) -> T:
        found: T | None = self._cache.get(key)
        if found is None:
            found = self._cache[key] = work(*arguments)
        return found

    def invalidate(self, is_stale: Callable[[Hashable, Any], bool]) -> None:
        """Drop the stale entries from the cache of this scope and its children."""
        self.batch.evaluations = 0
        self._shared.clear()
        self._cache = {key: held for key, held in self._cache.items() if not is_stale(key, held)}
        for held in self._cache.values():
            if isinstance(held, Scope) and held is not self:
                held.invalidate(is_stale)

    def substitute(self, more: Substitutes) -> None:
        """Add to the substitutes of a root scope. Only the values that depend on the new ones are forgotten."""
        self.batch.substitutes, self.batch.evaluations = {**self.batch.substitutes, **more}, 0
        self._shared.clear()
        self._forget(mask_of(more))

    def _is_bound_without(self, names: int) -> bool:
        """Whether all that it replaces are formulas that depend on none of the names in a mask."""
        return all(
            not isinstance(new, Value) and not any(names & own.needs_mask for own in new.names.values())
            for new in self.replaced.values()
        )

    def _forget(self, names: int) -> None:
        kept: dict[Hashable, Any] = {}
        for key, held in self._cache.items():
            if isinstance(key, Definition) and not names & key.needs_mask:
                kept[key] = held
            elif isinstance(held, Scope) and held is not self:
                if held.parent is self and held._is_bound_without(names):
                    held._forget(names)
                    kept[key] = held
                else:
                    held.release()
        self._cache = kept

    def release(self) -> None:
        """Empty the caches now. Scopes refer to each other, so the garbage collector would free the arrays late."""
        for held in self._cache.values():
            if isinstance(held, Scope) and held is not self:
                held.release()
        self._cache.clear()
        if not self.parent:
            self._shared.clear()
