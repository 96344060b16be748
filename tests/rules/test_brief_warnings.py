"""A brief text lists no assumptions, so its checks are traced only towards warnings. It must lose none of those."""

import pytest
import yaml
from support import beam, run, write

RULE = """
topic: section-strength
variables: {p: {default: 1}}
lists: {pair: {items: {low: {p: 0}, high: {p: noisy}}}}
steps:
  noisy: {formula: 0.5, warn: [{text: look at this}]}
  plain: 0.1 * p
  replaced: {formula: plain, with: {p: noisy}}
  twice: {formula: replaced, with: {p: 3}}
  folded: {over: pair, formula: max(plain)}
  filtered: {over: bars, where: noisy > 0, formula: sum(0.1)}
check: FORMULA <= 1
"""


@pytest.mark.parametrize(
    ("formula", "warns"),
    [
        *((name, True) for name in ("noisy", "replaced", "twice", "folded", "filtered", "(noisy if p > 0 else 0)")),
        *((name, False) for name in ("plain", "(noisy if p < 0 else 0)")),
    ],
)
def test_a_brief_text_has_the_warnings_of_the_branches_that_were_taken(tmp_path, formula, warns):
    project = yaml.safe_dump({"code": "en1992", "members": [beam()]})
    write(tmp_path, {"rules/en1992/noisy.yaml": RULE.replace("FORMULA", formula), "project.yaml": project})
    done = run(
        "check", tmp_path / "project.yaml", "--rules", tmp_path / "rules", "--only", "section-strength", "--brief"
    )
    assert (done.returncode, "Warning: look at this" in done.stdout) == (0, warns)
