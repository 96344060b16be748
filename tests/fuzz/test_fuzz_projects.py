"""Project files: the YAML reader, bars in short, lists of elements, and whole projects."""

import copy
import fnmatch
import json
import math
import re
from functools import cache

import yaml
from fuzzing import fuzz
from random_yaml import dumped, places, plain, random_tree
from support import PROJECTS, beam

import checker
from checker.inputs.document import decode, from_python
from checker.inputs.project.elements import read_elements, wildcard
from checker.inputs.project.reading import read_project
from checker.rules.packs.catalogue import shipped
from checker.web.yaml_edits import changed

YAML_SCRAPS = [
    "&a ",
    "*a",
    "<<: ",
    "!!str ",
    "? ",
    "- ",
    ": ",
    "\n  ",
    "---\n",
    "...\n",
    "|\n",
    ">-\n",
    " #",
    "%YAML 1.1\n",
]
VALUES = [None, [], {}, [[]], [{}], {"a": "1"}, ["1 m"], "", "auto", "true", "x", "0", "1", "-1", "0.5", "1e9", "1e30"]
SIZES = ["0", "-1", "1e-30", "1e-9", "0.001", "1e3", "1e6", "1e30"]


def test_yaml_in_any_style_and_encoding_gives_its_data():
    def documents(trial):
        shared = random_tree(trial, 2)
        tree = {"title": random_tree(trial, 3), "one": shared, "two": [shared]}
        trial.shown = text = dumped(trial, tree).replace("\n", trial.choice(["\n", "\r\n"]))
        encoding = trial.choice(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
        raw = text.encode(encoding, "replace")
        assert plain(decode(raw if raw.decode(encoding) == text else text.encode(), "p.yaml")) == tree

    fuzz(documents, 100, least_read=0.95)


def test_damaged_yaml_is_refused_or_read_as_pyyaml_reads_it():
    def evened(tree):
        if isinstance(tree, dict):
            return {key.strip(): evened(value) for key, value in tree.items()}
        if isinstance(tree, list):
            return list(map(evened, tree))
        return "" if (text := (tree or "").strip()) in ("~", "null") else text

    def damaged_documents(trial):
        trial.shown = text = trial.damaged(dumped(trial, {"a": random_tree(trial, 3), "b": "1"}), YAML_SCRAPS)
        ours = plain(text)
        # YAML lets an anchor be given again, which PyYAML refuses.
        anchors = re.findall(r"&[\w-]+", text)
        if "<<" not in text and len(anchors) == len(set(anchors)):
            first, *others = yaml.load_all(text.replace("\u00a0", " "), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
            assert evened(ours) == evened(first) and not any(map(evened, others))

    fuzz(damaged_documents, 200, least_read=0.2)


def test_bars_in_short_are_the_bars_written_out():
    def bars_of(keys):
        member = beam(
            section={"shape": "rectangle", "b": "2 m", "h": "1 m"}, bars=[{"face": "top", "axis": "6 cm"} | keys]
        )
        values = read_project({"code": "en1992", "members": [member]}, shipped().vocabulary).members[0].values
        return {key: value for key, value in values.items() if key.startswith("bars")}

    def short_bars(trial):
        count, diameter, spacing = trial.randint(1, 24), trial.choice(["6", "12", "12.5", "40"]), trial.randint(50, 400)
        gap, unit = trial.choice(["", "", " "]), trial.choice(["", "", "mm", " mm", " мм"])
        text = trial.choice("ØøΦφФф⌀∅dD") + gap + diameter.replace(".", trial.choice(".,")) + unit
        keys = {"diameter": f"{diameter} mm"}
        if trial.chance(0.5):
            text, keys["count"] = f"{count}{gap}{text}", count
        else:
            text, keys["spacing"] = f"{text}{gap}{trial.choice('@/')}{gap}{spacing}{unit}", f"{spacing} mm"
        if trial.chance(0.3):
            text, keys["steel"] = text + trial.choice([" A500", " А500", "  a500"]), "A500"
        if trial.chance(0.5):
            trial.shown = text
            assert bars_of({trial.choice(["bars", "count", "diameter"]): text}) == bars_of(keys)
        else:
            # Nothing that adds bars, or changes the unit, may be passed over.
            extra = trial.choice(
                ["+2d16", " + 2Ø16", " 2d16", ", 2d16", " cm", " см", " m", "x2", " x2", " (2 rows)", "-16"]
            )
            trial.shown = trial.choice([text + extra, "2x" + text, "2*" + text, "-" + text, "2+" + text, "1." + text])
            raise AssertionError(bars_of({"bars": trial.shown})["bars.area"])

    def damaged_bars(trial):
        trial.shown = trial.damaged(trial.choice(["4Ø20", "d12@200", "12 d 12,5 mm A500", "Ø8/150 мм"]), "0d@Ø ")
        assert all(0 < area < math.inf for area in bars_of({"bars": trial.shown})["bars.area"])

    fuzz(short_bars, 60, least_read=0.3)
    fuzz(damaged_bars, 60, least_read=0.03)


def test_a_list_of_elements_in_any_spelling_gives_its_elements():
    def elements(trial):
        starts = [trial.randint(1, 10 ** trial.randint(1, 8)) for _ in range(trial.randint(1, 4))]
        spans = [range(start, start + trial.choice([1, 2, 40, 10**8])) for start in starts]
        dash = trial.choice(["-", " - ", "–", "—", "..", " .. "])
        words = [f"{span[0]}{dash}{span[-1]}" if len(span) > 1 else str(span[0]) for span in spans]
        written = trial.choice([words, trial.choice([",", ", ", "; ", " ", "\n"]).join(words)])
        trial.shown = str(written)
        assert list(read_elements(from_python(written, "p"))) == spans
        trial.shown = trial.damaged(", ".join(words))
        assert all(read_elements(from_python(trial.shown, "p")))

    def wildcards(trial):
        pattern = "".join(trial.choices("ab1/**?.+(", k=trial.randint(1, 7)))
        name = "".join(trial.choice(["", "a", "ab", c]) if c == "*" or trial.chance(0.2) else c for c in pattern)
        trial.shown = f"{pattern} {name}"
        assert bool(wildcard(pattern).fullmatch(name)) == fnmatch.fnmatchcase(name, pattern)

    fuzz(elements, 300, least_read=0.5)
    fuzz(wildcards, 300)


@cache
def shipped_projects():
    """As plain data, with no part shared."""
    paths = sorted(PROJECTS.glob("*.yaml"))
    return [(path.name, json.loads(json.dumps(plain(path.read_text("utf-8"))))) for path in paths]


def changed_project(trial):
    """A shipped project with a key or two removed, moved, repeated, resized or given a value of another kind."""
    trial.shown, project = trial.choice(shipped_projects())
    for _ in range(trial.choice([1, 1, 2])):
        amounts = [(keys, old) for keys, old in places(project) if str(old).lstrip("-")[:1].isdigit()]
        keys, old = trial.choice(amounts if amounts and trial.chance(0.5) else list(places(project)))
        other_keys, value = trial.choice(list(places(trial.choice([project, trial.choice(shipped_projects())[1]]))))
        if isinstance(old, str) and old.lstrip("-")[:1].isdigit() and trial.chance(0.8):
            value = " ".join([trial.choice(SIZES), *old.split()[1:]])
        elif trial.chance(0.5):
            value = trial.choice([*VALUES, None, None, None, old * 2 if isinstance(old, list) else None])
        elif isinstance(other_keys[-1], str):
            # The key goes to the mapping that stands at the same depth here, where it is likeliest to have a meaning.
            keys = [*keys[: len(other_keys) - 1], other_keys[-1]]
        project = changed(project, keys, value)
        trial.shown += f", {keys} = {value!r}"
    return copy.deepcopy(project)


def test_a_changed_project_is_read_or_refused():
    def read_projects(trial):
        assert read_project(changed_project(trial), shipped().vocabulary).members

    fuzz(read_projects, 40, least_read=0.1)


def test_a_changed_project_is_checked_or_refused():
    def checked_projects(trial):
        result = checker.check(changed_project(trial), brief=True)
        assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["status"] in ("pass", "fail", "not-checked")

    fuzz(checked_projects, 5)
