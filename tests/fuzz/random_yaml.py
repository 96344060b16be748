"""Random data, and YAML text for it."""

import json

import yaml

from checker.inputs.document import parse_yaml
from checker.inputs.errors import InputError, Problems

WORDS = ["a", "B1", "300 mm", "2e5", "8.10", "NO", "null", "~", "", "0,5 m", "a: b", "a #b", "*x", "- y", "[z]", "it's"]
WORDS += [
    '"q"',
    "Балка Б-1",
    "4Ø20",
    "50 %",
    "1:30",
    "auto",
    "two\nlines",
    "😀",
    "a\\b",
    "? k",
    "---",
    "long " * 40 + "end",
]


def plain(text):
    problems = Problems()
    root = parse_yaml(text, "p.yaml", problems)
    problems.raise_any()
    return root.plain()


def random_tree(trial, depth):
    if depth <= 0 or trial.chance(0.3):
        return trial.choice(WORDS)
    items = [random_tree(trial, depth - 1) for _ in range(trial.randint(0, 3))]
    return (
        items
        if trial.chance(0.4)
        else dict(zip(trial.sample(["a", "b", "c", "id", "ж", "x y"], 3), items, strict=False))
    )


def dumped(trial, tree):
    """PyYAML writes the data in one of its many styles, with an alias for a part that occurs twice."""
    if trial.chance(0.1):
        return json.dumps(tree, ensure_ascii=False, indent=trial.choice([None, 2, "\t"]))
    style = {"default_flow_style": trial.choice([None, None, False, True]), "indent": trial.choice([2, 2, 4])}
    style |= {"default_style": trial.choice([None] * 6 + ['"', "'", "|"]), "width": trial.choice([30, 120, 1000])}
    style |= {"explicit_start": trial.chance(0.1), "explicit_end": trial.chance(0.1)}
    return yaml.dump(tree, Dumper=yaml.SafeDumper, allow_unicode=True, sort_keys=False, **style)


def places(tree, keys=()):
    for key, value in tree.items() if isinstance(tree, dict) else enumerate(tree) if isinstance(tree, list) else ():
        yield [*keys, key], value
        yield from places(value, (*keys, key))


def commented(trial, text):
    """With comments and empty lines, unless they would fall within a value."""
    remarks = ["", "", "", "  # a: - [b", "\n", "\n# - c: d"]
    new = "".join(line + trial.choice(remarks) + "\n" for line in text.splitlines()).removesuffix(
        trial.choice(["", "\n"])
    )
    try:
        return new if plain(new) == plain(text) else text
    except InputError:
        return text
