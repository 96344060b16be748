"""The cache only ever saves time."""

import pytest
from support import write

from checker.inputs import cache
from checker.inputs.document import read_yaml
from checker.inputs.errors import Problems
from checker.inputs.stored import read_stored


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("CHECKER_CACHE", str(tmp_path / "cache"))
    return write(tmp_path, {"a.yaml": "x:\n  - {y: 1}\n  - 2\n"})


def test_a_stored_document_keeps_its_values_and_places(folder):
    _, (stored,) = (read_stored(folder, [folder / "a.yaml"]) for _ in range(2))
    node = stored["x"].items()[0]["y"]
    assert (stored.plain(), node.line, node.path) == (read_yaml(folder / "a.yaml", Problems()).plain(), 2, "x[1].y")


def test_a_changed_file_or_a_damaged_cache_is_read_afresh(folder):
    read_stored(folder, [folder / "a.yaml"])
    write(folder, {"a.yaml": "x: 3"})
    assert read_stored(folder, [folder / "a.yaml"])[0].plain() == {"x": "3"}
    (entry,) = (folder / "cache").iterdir()
    before, _, after = entry.read_bytes().rpartition(b"3")
    entry.write_bytes(before + b"4" + after)
    assert read_stored(folder, [folder / "a.yaml"])[0].plain() == {"x": "3"}


def test_a_cache_that_cannot_be_written_is_done_without(folder, monkeypatch):
    monkeypatch.setenv("CHECKER_CACHE", str(folder / "a.yaml" / "cache"))
    assert read_stored(folder, [folder / "a.yaml"])[0].plain() == {"x": [{"y": "1"}, "2"]}


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-2], lambda b: b"\xff" + b, lambda b: bytes(len(b))])
def test_an_entry_that_is_cut_short_or_overwritten_is_made_again(folder, damage):
    cache.cached(folder, [b"same"], lambda: [12345])
    (entry,) = (folder / "cache").iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [cache.cached(folder, [b"same"], lambda n=n: n) for n in (2, 3)] == [2, 2]


def test_an_entry_that_can_be_neither_read_nor_replaced_leaves_no_draft(folder):
    cache.cached(folder, [], lambda: 1)
    (entry,) = (folder / "cache").iterdir()
    entry.unlink()
    entry.mkdir()
    assert (cache.cached(folder, [], lambda: 2), list(entry.parent.iterdir())) == (2, [entry])


def test_the_entry_of_another_source_is_not_taken(folder):
    """The tables of links of all codes are made from the same content."""
    for name in "ab":
        cache.cached(folder / name, [b"same"], lambda name=name: name)
    first, second = (folder / "cache").iterdir()
    second.write_bytes(first.read_bytes())
    assert [cache.cached(folder / name, [b"same"], lambda name=name: name) for name in "ab"] == ["a", "b"]


def test_what_another_release_has_read_is_read_afresh(folder, monkeypatch):
    cache.cached(folder, [b"same"], lambda: "old")
    monkeypatch.setattr(cache, "_readers_fingerprint", lambda: b"another")
    assert cache.cached(folder, [b"same"], lambda: "new") == "new"


def test_with_no_home_folder_nothing_is_written(tmp_path, monkeypatch):
    pwd = pytest.importorskip("pwd")
    for name in ("CHECKER_CACHE", "HOME", "XDG_CACHE_HOME"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(pwd, "getpwuid", {}.__getitem__)
    monkeypatch.chdir(tmp_path)
    assert (cache.cached(tmp_path, [], lambda: 1), list(tmp_path.iterdir())) == (1, [])
