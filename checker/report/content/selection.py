"""Which steps of a member's checks are printed, where, and under what number.

A step is printed once. One that only renames an input, or only picks a branch, is not printed.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

from checker.report.content.absent import drop_zero_terms
from checker.rules.verdicts.result import CheckResult
from checker.rules.working.terms import Derivation, Term, WorkedStep

WORKED = ("step", "variable")
_FEW = 8


@dataclass
class CheckPlan:
    """The steps printed with one check: `main` before its verdict, and `supporting` after it."""

    main: list[WorkedStep] = field(default_factory=list)
    supporting: list[WorkedStep] = field(default_factory=list)
    earlier: list[WorkedStep] = field(default_factory=list)
    """The steps that it reads, but which are printed before it."""


def is_input(step: WorkedStep) -> bool:
    return step.term is None and step.kind not in WORKED


def _is_flag_or_label(step: WorkedStep) -> bool:
    return isinstance(step.value, bool | str)


def _is_essential(step: WorkedStep) -> bool:
    """Whether it is a step of the rule, or a cited formula that depends on the forces."""
    return step.own or (step.depends_on_case and bool(step.clause) and isinstance(step.value, float | bool))


def _rounded(value: object) -> Hashable:
    if isinstance(value, float):
        return f"{value:.7g}" if abs(value) > 1e-15 else "0"
    return value if isinstance(value, str | bool) else None


class StepSelection:
    """Places each step: in `shared` if several topics read it and no load changes it, or else at its first use."""

    def __init__(self, checks: Sequence[CheckResult]) -> None:
        self._rests_on_clause: dict[WorkedStep, bool] = {}
        self._first: dict[Hashable, WorkedStep] = {}
        self._printed: dict[WorkedStep, WorkedStep] = {}
        needed = [self._needed(check.derivation) if check.derivation else [] for check in checks]
        topics: dict[WorkedStep, set[str | None]] = {}
        for check, steps in zip(checks, needed, strict=True):
            for step in steps:
                topics.setdefault(step, set()).add(check.topic)
        self.inputs = [step for step in topics if is_input(step)]
        self.shared = [
            step for step, own in topics.items() if len(own) > 1 and not step.depends_on_case and not is_input(step)
        ]
        self.plans: list[CheckPlan] = []
        placed = {*self.inputs, *self.shared}
        for check, steps in zip(checks, needed, strict=True):
            new = [step for step in steps if step not in placed]
            roots = self._roots(check.derivation) if check.derivation else []
            read = dict.fromkeys([*roots, *(source for step in new for source in self.sources(step))])
            main = [step for step in new if len(new) <= _FEW or step in roots or _is_essential(step)]
            earlier = [step for step in read if step in placed and not is_input(step)]
            self.plans.append(CheckPlan(main, [step for step in new if step not in main], earlier))
            placed.update(new)

    def rests_on_clause(self, step: WorkedStep) -> bool:
        """Whether a true-or-false step cites a clause, or depends on one that does. Only those are printed."""
        if step not in self._rests_on_clause:
            self._rests_on_clause[step] = False
            terms = [*step.grounds, *([step.term] if step.term else ())]
            beneath = (node.source for term in terms for node in term.walk() if node.source)
            is_finding = isinstance(step.value, bool) and not is_input(step)
            self._rests_on_clause[step] = is_finding and (bool(step.clause) or any(map(self.rests_on_clause, beneath)))
        return self._rests_on_clause[step]

    def reasons(self, step: WorkedStep) -> list[Term]:
        if step.own or step.clause:
            return step.grounds
        return [term for term in step.grounds if term.source and self.rests_on_clause(term.source)]

    def _resolve_alias(self, step: WorkedStep) -> WorkedStep:
        """The step that this one is only another name for, or else itself."""
        if step.term is None or step.term.kind != "name" or step.term.source is None or step.empirical:
            return step
        is_number = isinstance(step.value, float)
        if is_number and (step.own or step.clause or self.reasons(step)):
            return step
        target = self._resolve_alias(step.term.source)
        return target if not is_number or step.kind == "variable" or is_input(target) else step

    def printed_step(self, step: WorkedStep) -> WorkedStep:
        """The step that is printed for this one: the first with the same name, formula and values."""
        if step not in self._printed:
            found = self._resolve_alias(step)
            self._printed[step] = self._first.setdefault(self._signature(found), found)
        return self._printed[step]

    def _signature(self, step: WorkedStep) -> Hashable:
        nodes = step.term.walk() if step.term else ()
        terms = [(n.kind, self._resolve_alias(n.source).name if n.source else n.name, _rounded(n.value)) for n in nodes]
        model = id(step.value) if _rounded(step.value) is None else None
        return step.name, model, tuple(map(_rounded, step.values or (step.value,))), *terms

    def _read_by(self, terms: Sequence[Term]) -> Iterator[WorkedStep]:
        for node in (node for term in terms for node in term.walk()):
            if node.source and node.source.value is not None:
                step = self.printed_step(node.source)
                if (
                    not _is_flag_or_label(step)
                    or step.own
                    or self.rests_on_clause(step)
                    or step.kind in ("setting", "default")
                ):
                    yield step

    def sources(self, step: WorkedStep) -> Iterator[WorkedStep]:
        return self._read_by([*([step.term] if step.term else ()), *self.reasons(step)])

    def _roots(self, derivation: Derivation) -> list[WorkedStep]:
        return [
            *self._read_by([*derivation.conditions, *derivation.grounds]),
            *map(self.printed_step, derivation.shown),
        ]

    def _needed(self, derivation: Derivation) -> list[WorkedStep]:
        """The steps of a check in dependency order."""
        drop_zero_terms(derivation)
        seen: set[WorkedStep] = set()
        order: list[WorkedStep] = []

        def visit(step: WorkedStep) -> None:
            if step in seen:
                return
            seen.add(step)
            # A search's result comes before the steps that are worked at it.
            is_search = step.term is not None and step.term.kind == "search"
            order.extend([step] * is_search)
            for source in self.sources(step):
                visit(source)
            order.extend([step] * (not is_search))

        for root in self._roots(derivation):
            visit(root)
        return order
