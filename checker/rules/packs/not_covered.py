"""The provisions that a code leaves unchecked, and which members each could concern."""

import numpy as np

from checker.inputs.document import Node
from checker.rules.core.definition import Definition, Names
from checker.rules.core.formula import condition
from checker.rules.core.scope import Scope
from checker.rules.core.values import Array


class Omission(Definition):
    """An entry of `not_covered`."""

    def __init__(self, node: Node, names: Names, types: set[str]) -> None:
        super().__init__("not_covered", node, names)
        self.types = types
        self.barred: set[str] = set()

    def _link(self) -> None:
        self.test = condition(self, self.node["if"]) if "if" in self.node else None

    def concerns(self, kind: str, scope: Scope) -> Array:
        """For each member of a batch of one type, whether it could concern it. An unknown condition counts as true."""
        batch = scope.batch
        is_of_type = kind in self.types if self.types else kind not in self.barred
        if not is_of_type or self.resolve().test is None:
            return np.full(len(batch.members), is_of_type)
        assert self.test is not None
        test = self.test.evaluate(scope)
        if test.owner is None:
            return np.full(len(batch.members), test.data != 0)
        return np.logical_or.reduceat(batch.on_rows(test) != 0, batch.starts)
