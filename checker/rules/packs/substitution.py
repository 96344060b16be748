"""One code's quantities worked for the rules of another, for the same bar, load situation and case."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from checker.i18n import tr
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.model import Member
from checker.rules.core.definition import Definition
from checker.rules.core.scope import Batch, Overrides, Scope, Substitutes
from checker.rules.core.values import Axis, Value
from checker.rules.packs.causes import Counterpart
from checker.rules.packs.pack import Pack


@dataclass(eq=False)
class Substitution:
    """`pack` lends to `host`. `members` are the host's, in the same order, as the lending code reads them."""

    host: Pack
    pack: Pack
    members: Sequence[Member]
    overrides: Sequence[Overrides]
    host_overrides: Sequence[Overrides]

    def substitutes(self, cause: str) -> Substitutes:
        """For each name of the host that a cause covers, how to work the lender's value."""
        ours, theirs = (
            pack.causes[cause].counterparts if cause in pack.causes else {} for pack in (self.host, self.pack)
        )
        found = {}
        for role, taker in ours.items():
            if taker.target and (giver := theirs.get(role)):
                if _shape(giver) != _shape(taker):
                    raise giver.node.error(
                        tr(
                            "{role} is {shape} here, and {other} in {id}; make the two agree",
                            role=role,
                            shape=_shape(giver),
                            other=_shape(taker),
                            id=self.host.id,
                        )
                    )
                if self._may_differ(giver):
                    found[taker.target] = partial(self._value, giver, taker)
        return found

    def _may_differ(self, giver: Counterpart) -> bool:
        """A swap that can change nothing is not worth a run."""
        if (
            giver.test
            and not (giver.test.evaluate(Scope(Batch(self.members, self.overrides, ULTIMATE))).data == 1).any()
        ):
            return False
        pairs = zip(self.overrides, self.host_overrides, strict=True)
        changed = {name for ours, hosts in pairs for name, _ in ours.items() ^ hosts.items()}
        return self.pack is not self.host or not giver.needs.isdisjoint(changed)

    def _value(self, giver: Counterpart, taker: Counterpart, scope: Scope) -> Value:
        return _carried(giver.lend(self._twin(scope), taker), self.pack, self.host)

    def _twin(self, scope: Scope) -> Scope:
        """The lender's scope in which the names that both codes share are replaced as they are in the host's."""

        def make() -> Scope:
            if scope.parent is None:
                pairs = zip(self.members, scope.batch.members, strict=True)
                members = [replace(ours, cases=hosts.cases) for ours, hosts in pairs]
                return Scope(Batch(members, self.overrides, scope.batch.state))
            shared = {name: twin for name in scope.replaced if (twin := _same(name, self.host, self.pack))}
            values = {twin: _carried(scope.get(name), self.host, self.pack) for name, twin in shared.items()}
            return self._twin(scope.parent).child(values)

        return scope.cached(self, make)


def _shape(counterpart: Counterpart) -> str:
    lists = sorted(axis.name for axis in counterpart.type.lists)
    return tr(" for each of ").join([str(counterpart.type), *lists])


def _same(name: Definition, source: Pack, target: Pack) -> Definition | None:
    """The name in another pack, if both have it from one declaration or read it from one key of the project."""
    other = target.names.own.get(name.name)
    if other is None or source.names.own.get(name.name) is not name:
        return None
    if name.field and other.field and name.field.path == other.field.path and name.type == other.type:
        return other
    return other if (name.node.file, name.node.line) == (other.node.file, other.node.line) else None


def _carried(value: Value, source: Pack, target: Pack) -> Value:
    """A value with its axes turned into the other pack's lists of the same names."""

    def counterpart(axis: Axis) -> Axis:
        return target.names.own.get(axis.name, axis) if source.names.own.get(axis.name) is axis else axis

    return Value(value.data, tuple(map(counterpart, value.lists)), value.owner)
