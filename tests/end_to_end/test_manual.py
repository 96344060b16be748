"""Every block of the manual is run, and every link leads somewhere. `manual.py` says how a block is read."""

import re
import runpy
import shutil

import pytest
from manual import BASES, FENCE, Reader, blocks
from PIL import Image
from support import PROJECTS, ROOT

PAGES = [ROOT / "README.md", ROOT / "README.ru.md", *sorted((ROOT / "docs").rglob("*.md"))]
RUSSIAN = sorted((ROOT / "docs/ru").glob("*.md"))
TUTORIAL = ROOT / "docs/tutorial.md"


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.relative_to(ROOT).as_posix())


def prose(page):
    return FENCE.sub("", page.read_text("utf-8"))


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links(page):
    """The file and the anchor of each relative link."""
    for link in re.findall(r'(?:\]\(|src=")(?!https?:)([^)"]+)', re.sub(r"`[^`]*`", "", prose(page))):
        path, _, anchor = link.partition("#")
        yield (page.parent / path).resolve() if path else page, anchor


def shell_lines(page):
    return [line for block in blocks(page) if block.language == "sh" for line in block.body.splitlines()]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    shutil.copytree(PROJECTS, tmp_path / "projects")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@each([page for page in PAGES if page != TUTORIAL and "```" in page.read_text("utf-8")])
def test_a_pages_blocks_do_what_it_shows(page, folder):
    Reader().follow(page)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("```\nchecker rules list\n```", "language is not known"),
        ("```sh\nls\n```", "neither checker nor exempt"),
        ("```sh\nchecker check absent.yaml\n```", "exit 2"),
        ("```yaml\nsteel: A500\n```", "no whole project"),
        ("```yaml in=sections\nstel: A500\n```", "did you mean"),
        ("```csv file=a.csv\nmember\n```", "nothing in page.md reads"),
        ("```python\nprint('a b')\n```\n```text\nb\na\n```", "not at its place"),
        ("```python\nprint('[0.88]')\n```\n```json\n[0.8]\n```", "no part of"),
        ("```sh\nchecker rules list", "cannot be read"),
    ],
)
def test_a_block_that_is_wrong_or_unknown_fails(folder, text, said):
    (folder / "page.md").write_text(text + "\n")
    with pytest.raises(AssertionError, match=said):
        Reader().follow(folder / "page.md")


def test_the_beams_picture_has_the_size_that_its_script_gives():
    made = runpy.run_path(str(ROOT / "docs/make_pictures.py"))["beam_picture"]()
    with Image.open(ROOT / "docs/continuous-beam.png") as shown:
        assert shown.size == made.size, "run python docs/make_pictures.py"


def test_every_base_is_used():
    assert set(BASES) <= {block.options.get("in") for page in PAGES for block in blocks(page)}


@each(PAGES)
def test_links_anchors_and_named_files_exist(page):
    assert [(path, at) for path, at in links(page) if not path.exists() or (at and at not in anchors(path))] == []
    named = re.findall(r"(?<![\w/.(-])(?:benchmarks|checker|codes|projects|reports|tests)/[\w/.-]*\w", prose(page))
    assert [name for name in named if not (ROOT / name).exists()] == []


@each(PAGES)
def test_no_page_holds_the_marks_of_a_merge(page):
    assert not re.search(r"^(<{7}|>{7}) ", page.read_text("utf-8"), re.M)


def test_the_readmes_link_every_page_in_their_language():
    english, russian = ({path for path, _ in links(page)} for page in PAGES[:2])
    assert set(PAGES[2:]) - set(RUSSIAN) - english == set()
    assert set(PAGES[2:]) - russian == set()


@each(PAGES[:2])
def test_the_readmes_test_command_is_that_of_ci(page):
    (command,) = [line for line in shell_lines(page) if "pytest" in line]
    assert f"\n{command} || exit 1\n" in (ROOT / ".ci/run").read_text("utf-8")


def test_the_two_readmes_have_the_same_commands_and_links():
    def content(page):
        lines = [line.removesuffix(" --lang ru") for line in shell_lines(page)]
        return lines, {
            path for path, _ in links(page) if path not in (*PAGES[:2], *RUSSIAN) and "-ru." not in path.name
        }

    assert content(PAGES[0]) == content(PAGES[1])
