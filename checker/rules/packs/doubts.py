"""A rule's `doubts`: other values of what was assumed, under which a pass must hold too."""

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula, Message
from checker.rules.core.items import find_items
from checker.rules.core.lists import Variants
from checker.rules.core.scope import Scope
from checker.rules.core.values import TRUE, Value, apply


class Doubt:
    """A fixed list with an `otherwise`, which is the reason where one of its items undoes a pass."""

    def __init__(self, rule: Definition, name: Node, check: Formula) -> None:
        items = find_items(rule, name)
        if not isinstance(items, Variants) or "otherwise" not in items.node:
            raise name.error(tr('a doubt is a list with "items" and "otherwise"; name such a list'))
        self.items, self.check = items, check
        self.reason = Message(rule, items.node, "otherwise")

    def settled(self, scope: Scope) -> Value:
        """False where the check holds as it stands, and is not known to hold under each item.

        An item's `if` is about the member as it stands, since `given` is true of whatever the item replaces.
        """
        passes, found = self.check.evaluate_cached(scope), TRUE
        for variant in self.items.variants:
            tried = apply(lambda own, exists: (own == 1) & (exists != 0), passes, variant.exists(scope))
            if tried.data.any():
                holds = self.check.evaluate_cached(variant.scope(scope))
                found = apply(lambda so_far, t, h: np.where(t & (h != 1), 0.0, so_far), found, tried, holds)
        return found
