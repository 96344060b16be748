"""Leave out of a report's sums the terms that are zero because a member lacks something, such as prestress."""

from dataclasses import replace

from checker.rules.working.terms import Derivation, Term, WorkedStep


class _Pruning:
    def __init__(self) -> None:
        self.absent: dict[WorkedStep, bool] = {}

    def step(self, step: WorkedStep) -> bool:
        """Whether a step is zero because something is absent. A rule's steps, cited steps and forces always stay."""
        if step not in self.absent:
            self.absent[step] = False
            for term in step.grounds:
                self.term(term)
            is_nothing = step.kind in ("default", "derived")
            if step.term:
                step.term, is_nothing = self.term(step.term)
            self.absent[step] = is_nothing and step.value == 0 and not (step.over or step.own or step.clause)
        return self.absent[step]

    def term(self, term: Term) -> tuple[Term, bool]:
        """The term without its absent addends, and whether it is absent itself."""
        if term.kind in ("name", "value"):
            is_nothing = self.step(term.source) if term.source else term.kind == "value"
            return term, is_nothing and isinstance(term.value, float) and term.value == 0
        parts, items = [self.term(part) for part in term.parts], [self.term(item) for item in term.items or ()]
        absent = [is_nothing for _, is_nothing in parts]
        if term.kind in ("+", "-") and term.value is None and (absent[1] or (absent[0] and term.kind == "+")):
            return parts[0 if absent[1] else 1]
        term = replace(term, parts=tuple(part for part, _ in parts), items=tuple(item for item, _ in items) or None)
        if term.kind == "fold":
            return term, term.name == "sum" and term.value == 0 and all(is_nothing for _, is_nothing in items)
        return term, any(absent) if term.kind == "*" else term.kind in ("/", "^", "minus") and absent[0]


def drop_zero_terms(derivation: Derivation) -> None:
    pruning = _Pruning()
    for term in (*derivation.conditions, *derivation.grounds):
        pruning.term(term)
    for step in derivation.shown:
        pruning.step(step)
