"""Edits of a project's text, by the page and by a design. The new text must hold the same edit of the data."""

import copy

from fuzzing import fuzz
from random_yaml import commented, dumped, places, plain, random_tree

from checker.inputs.errors import InputError
from checker.inputs.project.auto import Draft, open_keys
from checker.inputs.project.beam_text import BeamEdits, with_beam_edits
from checker.inputs.project.zone_text import with_zone_entries
from checker.web.project_text import ProjectText
from checker.web.yaml_edits import changed

NEW, NEW_TEXT = {"face": "top", "count": "2"}, "{face: top, count: 2}"


def assert_holds(text, expected):
    try:
        assert plain(text) == expected, repr(text)
    except InputError as error:
        raise AssertionError(f"{error}\n{text!r}") from None


def test_an_edit_by_the_page_changes_what_it_names_and_nothing_else():
    def page_edits(trial):
        members = [{"id": f"B{n}", "bars": random_tree(trial, 3), "x": random_tree(trial, 1)} for n in range(3)]
        entries = {"title": random_tree(trial, 1), "members": members, "settings": random_tree(trial, 2)}
        expected = dict(trial.sample(list(entries.items()), 3))
        project = ProjectText.of("p.yaml", commented(trial, dumped(trial, expected)))
        for _ in range(3):
            keys, old = trial.choice([own for own in places(expected) if own[0] != ["members"]])
            if isinstance(old, dict | list) and trial.chance(0.5):
                keys.append("new" if isinstance(old, dict) else len(old))
            value = trial.choice([None, random_tree(trial, 0), random_tree(trial, 2)])
            trial.shown = f"{keys} = {value!r} in\n{project.text}"
            project, expected = project.with_value(keys, value), changed(expected, keys, value)
            assert_holds(project.text, expected)
            assert project.members == (again := ProjectText.of("p.yaml", project.text)).members
            assert project.bounds[:-1] == again.bounds[:-1] or not project.bounds

    fuzz(page_edits, 40, least_read=0.7)


def random_draft(trial):
    """A member with open bars and stirrups and a zone, as text and as data."""

    def shuffled(**keys):
        return dict(trial.sample(list(keys.items()), len(keys)))

    bars = [shuffled(face="bottom", count="auto", axis="50 mm") for _ in range(trial.randint(1, 2))]
    zone = shuffled(
        name="zone", elements=["1-4"], **trial.choice([{}, {"added_bars": []}, {"added_bars": [{"a": "1"}]}])
    )
    member = shuffled(id="B1", bars=bars, stirrups=shuffled(legs="2", spacing="auto"), sections=[zone])
    data = shuffled(title=trial.choice(["auto", "Балка 😀", "a #b"]), members=[member])
    trial.shown = commented(trial, dumped(trial, data)).replace("\n", trial.choice(["\n", "\r\n"]))
    trial.shown = trial.shown.replace(": ", trial.choice([": "] * 8 + [":\u00a0", ":\t"]))
    return Draft("p.yaml", trial.shown, b"", "utf-8"), data, member


def test_a_design_of_sections_writes_its_values_and_entries_and_nothing_else():
    def sections(trial):
        draft, expected, member = random_draft(trial)
        start = open_keys(draft.tree()["members"].items()[0]["bars"].items()[0])["count"]
        longer = draft.with_entries({start: [NEW_TEXT]})
        member["bars"].append(NEW)
        assert_holds(longer.text, expected)
        member["bars"][0]["count"] = "12"
        assert_holds(longer.filled({start: "12"}).text, expected)

    fuzz(sections, 25, least_read=1)


def test_a_design_of_beams_writes_its_values_and_entries_and_nothing_else():
    def beams(trial):
        draft, expected, member = random_draft(trial)
        keys = {("bars", 0): {"count": "3", "to": "4 m"}, ("stirrups", 0): {"spacing": "150 mm"}}
        added = {group: [NEW_TEXT] * trial.randint(0, 2) for group in ("bars", "stirrups")}
        member["bars"][0] |= keys["bars", 0]
        member["bars"] += [NEW] * len(added["bars"])
        member["stirrups"] |= keys["stirrups", 0]
        if added["stirrups"]:
            member["stirrups"] = [*[NEW] * len(added["stirrups"]), member["stirrups"]]
        assert_holds(with_beam_edits(draft.text, {"B1": BeamEdits(keys, added)}), expected)

    fuzz(beams, 25, least_read=1)


def test_a_design_of_plates_writes_its_entries_and_nothing_else():
    def zones(trial):
        draft, expected, member = random_draft(trial)
        text, zone = with_zone_entries(draft.text, "added_bars", {("B1", "zone"): [NEW_TEXT]}), member["sections"][0]
        zone["added_bars"] = [*zone.get("added_bars", []), NEW]
        first = copy.deepcopy(expected)
        zone["added_bars"].reverse()
        assert plain(text) in (first, expected), repr(text)

    fuzz(zones, 25, least_read=1)
