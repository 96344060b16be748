"""Linking a step only when it is evaluated changes nothing."""

import ast
from importlib import import_module
from pkgutil import iter_modules

import pytest

from checker.rules import solvers
from checker.rules.packs import link_table
from checker.rules.packs.catalogue import Catalogue, shipped


def described(pack):
    def place(definition):
        return definition.name, definition.node.file, definition.node.line

    def type_of(found):
        return found.kind, found.dimension, found.labels, {place(items) for items in found.lists}

    def formula(own):
        return own.text, ast.dump(own.tree), list(own.names), [type_of(found) for found in own.types.values()]

    def written(own):
        return own.text, own.clause, sorted(map(formula, own.own_formulas), key=lambda found: found[0])

    return [
        (place(own), type_of(own.type), own.unit, set(map(place, own.direct)), len(own.needs), written(own))
        for own in pack.definitions()
        if own.is_linked
    ]


@pytest.mark.parametrize("code", ["sp63", "snb"])
def test_a_pack_linked_from_its_table_is_the_one_linked_afresh(code, tmp_path, monkeypatch):
    monkeypatch.setenv("CHECKER_CACHE", str(tmp_path))
    afresh, stored = Catalogue().pack(code), Catalogue().pack(code)
    assert not any(own.signature for own in afresh.definitions())
    assert [stored.reads(kind) for kind in stored.types] == [afresh.reads(kind) for kind in stored.types]
    for rule in stored.declared_rules.values():
        rule.resolve()
    postponed = {place: own.unit for place, own in enumerate(stored.definitions()) if own.is_postponed}
    units = [own.unit for own in afresh.definitions()]
    assert len(postponed) > 100 and postponed == {place: units[place] for place in postponed}
    stored.link()
    assert described(stored) == described(afresh)


@pytest.mark.parametrize("changed", ["shipped_fingerprint", "_engine_fingerprint"])
def test_a_table_is_not_used_once_the_codes_or_the_engine_have_changed(changed, tmp_path, monkeypatch):
    shipped()
    monkeypatch.setenv("CHECKER_CACHE", str(tmp_path))
    Catalogue().pack("snip-masonry")
    assert any(own.signature for own in Catalogue().pack("snip-masonry").definitions())
    monkeypatch.setattr(link_table, changed, lambda: b"another")
    assert not any(own.signature for own in Catalogue().pack("snip-masonry").definitions())


def test_each_solver_is_named_under_the_module_that_declares_it():
    modules = {info.name: import_module(f"{solvers.__name__}.{info.name}") for info in iter_modules(solvers.__path__)}
    declared = {name: {own.name for own in vars(module).get("SOLVERS", ())} for name, module in modules.items()}
    assert {name: set(own) for name, own in solvers._MODULES.items()} == {n: own for n, own in declared.items() if own}
