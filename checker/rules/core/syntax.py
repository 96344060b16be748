"""Formula text to an allow-listed tree, and the tree back to text."""

import ast
import math
import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any

from checker.i18n import tr
from checker.inputs.units import NO_UNIT, Unit, is_unit, parse_unit

MAX_LENGTH = 2000
MAX_DEPTH = 60

KEYWORDS = ("and", "or", "not", "in", "if", "else")
CONSTANTS = {"pi": math.pi, "true": True, "false": False}
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")

SYMBOLS: dict[type[ast.AST], str] = {
    ast.Add: "+",
    ast.Sub: "-",
    ast.Mult: "*",
    ast.Div: "/",
    ast.Pow: "^",
    ast.USub: "-",
    ast.UAdd: "+",
    ast.Not: "not ",
    ast.And: "and",
    ast.Or: "or",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
    ast.In: "in",
    ast.NotIn: "not in",
}
_OPERANDS: dict[type[ast.AST], tuple[str, ...]] = {
    ast.Call: ("func", "args"),
    ast.BinOp: ("left", "right"),
    ast.UnaryOp: ("operand",),
    ast.BoolOp: ("values",),
    ast.Compare: ("left", "comparators"),
    ast.IfExp: ("test", "body", "orelse"),
    ast.Tuple: ("elts",),
}
"""The nodes that a formula may have beside names and literals, each with the fields that hold its operands."""

_LOAD = ast.Load()
_KINDS = tuple(_OPERANDS)
_SIGNS = (_LOAD, *(sign() for sign in SYMBOLS))
_TOKEN = re.compile(
    rf"""\s*(?:
      (?P<label>"[^"]*"|'[^']*')
    | (?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
      (?:\s*(?!(?:{"|".join(KEYWORDS)})\b)(?P<unit>[^\W\d_]\w*|[%‰°]))?
    | (?P<name>{NAME.pattern})
    | (?P<sign>\*\*|<=|>=|==|!=|[-+*/^<>(),])
    )""",
    re.VERBOSE,
)
_AFTER_UNIT = re.compile(r"\s*(?:\^|\*\*)|[*/]([^\W\d_]\w*)")


class Literal(ast.Constant):
    """A number with its unit, a label or a truth, and the way in which it was written."""

    text: str
    unit: Unit


def literal(value: float | str | bool, text: str, unit: Unit = NO_UNIT) -> Literal:
    node = Literal(value)
    node.text, node.unit = text, unit
    return node


@lru_cache(maxsize=20_000)
def parse(text: str) -> ast.expr:
    """The tree of a formula. Raises ValueError for anything that the language does not have."""
    if len(text) > MAX_LENGTH:
        raise ValueError(tr("the formula is over {max_length} characters; split it into steps", max_length=MAX_LENGTH))
    source, leaves = _tokens(text.strip())
    if source in leaves:
        return leaves[source]
    try:
        tree = ast.parse(source, mode="eval").body
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError(
            tr('cannot read "{text}"; check its brackets, and write * between factors', text=text)
        ) from None
    return _restore(tree, leaves, 0)


def _tokens(text: str) -> tuple[str, dict[str, ast.expr]]:
    """Python source in which every name and literal is a placeholder, so that `lambda` and `90 MPa` both parse."""
    words: list[str] = []
    leaves: dict[str, ast.expr] = {}
    position = 0
    while position < len(text):
        token = _TOKEN.match(text, position)
        if not token:
            sign = text[position:].lstrip()[0]
            remedy = (
                tr('compare with "=="')
                if sign == "="
                else tr("use names, numbers, + - * / ^, comparisons and functions")
            )
            raise ValueError(tr('"{sign}" is not allowed in a formula; {remedy}', sign=sign, remedy=remedy))
        position, word = token.end(), token[0].strip()
        if token["sign"] or word in KEYWORDS:
            words.append("**" if word == "^" else word)
            continue
        words.append(f"_{len(leaves)}")
        if token["label"]:
            leaves[words[-1]] = literal(word[1:-1], f'"{word[1:-1]}"')
        elif token["number"]:
            leaves[words[-1]] = _number(token, text)
        else:
            leaves[words[-1]] = literal(CONSTANTS[word], word) if word in CONSTANTS else ast.Name(word, _LOAD)
    return " ".join(words), leaves


def _number(token: re.Match[str], text: str) -> Literal:
    word, unit = token[0].strip(), NO_UNIT
    if token["unit"]:
        if not is_unit(token["unit"]):
            raise ValueError(
                tr(
                    '"{unit}" in "{word}" is not a unit; for a product, write * between them',
                    unit=token["unit"],
                    word=word,
                )
            )
        unit = parse_unit(token["unit"])
        after = _AFTER_UNIT.match(text, token.end())
        if after and (after[1] is None or is_unit(after[1])):
            raise ValueError(
                tr(
                    '"{word}{after}" is ambiguous, since a number holds one unit name; write a name such as kNm or '
                    'mm2, or bracket it: "({word}){after}"',
                    word=word,
                    after=after[0],
                )
            )
    value = float(token["number"]) * unit.factor
    if not math.isfinite(value):
        raise ValueError(tr('"{word}" is too large; check the exponent', word=word))
    return literal(value, word, unit)


def _has_known_operators(node: ast.expr) -> bool:
    if isinstance(node, ast.Compare):
        return all(type(op) in SYMBOLS for op in node.ops)
    return not isinstance(node, (ast.BinOp, ast.UnaryOp)) or type(node.op) in SYMBOLS


def _restore(node: ast.expr, leaves: dict[str, ast.expr], depth: int) -> ast.expr:
    if depth > MAX_DEPTH:
        raise ValueError(
            tr("the formula is nested more than {max_depth} deep; split it into steps", max_depth=MAX_DEPTH)
        )
    if isinstance(node, ast.Name):
        return leaves[node.id]
    if type(node) not in _OPERANDS or getattr(node, "keywords", None) or not _has_known_operators(node):
        raise ValueError(tr("this is not allowed in a formula; use names, numbers, operators and functions"))
    if isinstance(node, ast.Tuple) and not node.elts:
        raise ValueError(tr("the brackets are empty; write values in them, or remove them"))
    for name in _OPERANDS[type(node)]:
        child = getattr(node, name)
        if isinstance(child, list):
            child[:] = [_restore(item, leaves, depth + 1) for item in child]
        else:
            setattr(node, name, _restore(child, leaves, depth + 1))
    if isinstance(node, ast.Call) and not isinstance(node.func, ast.Name):
        raise ValueError(tr("a bracket follows a value; write * between factors"))
    return node


def packed(tree: Any) -> Any:
    """A tree as plain data, from which `unpacked` makes it several times as fast as `parse` does from its text."""
    match tree:
        case list():
            return list(map(packed, tree))
        case ast.Name():
            return tree.id
        case Literal():
            return None, tree.value, tree.text, tree.unit.text
        case ast.expr():
            return _KINDS.index(type(tree)), *(packed(getattr(tree, name)) for name in tree._fields)
    return [type(sign) for sign in _SIGNS].index(type(tree))


def unpacked(data: Any) -> Any:
    kind = type(data)
    if kind is str:
        return ast.Name(data, _LOAD)
    if kind is int:
        return _SIGNS[data]
    if kind is list:
        return list(map(unpacked, data))
    if data[0] is None:
        return literal(data[1], data[2], parse_unit(data[3]))
    return _KINDS[data[0]](*map(unpacked, data[1:]))


def operands(node: ast.expr) -> list[ast.expr]:
    found = []
    for name in _OPERANDS.get(type(node), ()):
        child = getattr(node, name)
        found += child if isinstance(child, list) else [child]
    return found


def function_name(node: ast.Call) -> str:
    assert isinstance(node.func, ast.Name)
    return node.func.id


def compared(node: ast.Compare) -> Iterator[tuple[ast.expr, ast.cmpop, ast.expr]]:
    """Each comparison of a chain such as `a < b <= c`, as its left side, its sign and its right side."""
    return zip([node.left, *node.comparators], node.ops, node.comparators, strict=False)


def options(node: ast.expr) -> list[ast.expr]:
    """The values to the right of `in`: the items of a tuple, or one value."""
    return node.elts if isinstance(node, ast.Tuple) else [node]


_RANKS: dict[type[ast.AST], int] = {ast.Or: 1, ast.And: 2, ast.Not: 3, ast.Add: 5, ast.Sub: 5, ast.Mult: 6}
_RANKS |= {ast.Div: 6, ast.USub: 7, ast.UAdd: 7, ast.Pow: 8}
_COMPARISON, _AMOUNT, _ATOM = 4, 8, 9


@lru_cache(maxsize=20_000)
def operand(text: str, least: int) -> str:
    """A name or a value, in brackets if its precedence is below `least`."""
    rank = _ATOM if text[0] in '"[' else 5 if text[0] == "-" else _AMOUNT if " " in text else _ATOM
    # A compound unit next to an operator would read as part of the formula.
    rank = min(rank, 5) if text[0] not in '"[' and re.search(r" .*[*/·]", text) else rank
    return f"({text})" if rank < least else text


def show(node: ast.expr, name: Callable[[str, int], str] = operand, least: int = 0) -> str:
    """A tree as text. `name` gives what to print for each name, from left to right, and is called like `operand`."""
    match node:
        case Literal():
            return f"({node.text})" if node.unit.text and least > _AMOUNT else operand(node.text, least)
        case ast.Name():
            return name(node.id, least)
        case ast.BinOp(op=ast.Pow()):
            text, rank = f"{show(node.left, name, _ATOM)}^{show(node.right, name, _ATOM)}", 8
        case ast.BinOp():
            rank = _RANKS[type(node.op)]
            text = f"{show(node.left, name, rank)} {SYMBOLS[type(node.op)]} {show(node.right, name, rank + 1)}"
        case ast.UnaryOp():
            rank = _RANKS[type(node.op)]
            text = SYMBOLS[type(node.op)] + show(node.operand, name, rank)
        case ast.BoolOp():
            rank = _RANKS[type(node.op)]
            text = f" {SYMBOLS[type(node.op)]} ".join(show(value, name, rank + 1) for value in node.values)
        case ast.Compare():
            text, rank = show(node.left, name, 5), _COMPARISON
            for op, right in zip(node.ops, node.comparators, strict=True):
                text += f" {SYMBOLS[type(op)]} {show(right, name, 5)}"
        case ast.IfExp():
            text, rank = f"{show(node.body, name, 1)} if {show(node.test, name, 1)} else {show(node.orelse, name)}", 0
        case ast.Call():
            inner = operand if function_name(node) == "given" else name
            text, rank = f"{function_name(node)}({', '.join(show(arg, inner) for arg in node.args)})", _ATOM
        case _:
            text, rank = f"({', '.join(show(item, name) for item in options(node))})", _ATOM
    return f"({text})" if rank < least else text
