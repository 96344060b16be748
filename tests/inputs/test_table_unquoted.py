"""The quick way through large delimited files. Python's own `float` and `csv` say what it must read."""

import csv
import io
import random

import numpy as np
import pytest

from checker.inputs.errors import InputError
from checker.inputs.tables.cases import read_forces
from checker.inputs.tables.files import delimited
from checker.inputs.tables.files.unquoted import UnquotedRows, distinct_cells
from checker.rules.packs.catalogue import open_catalogue


def column(cells):
    return UnquotedRows.of("".join(f"x;{cell}\n" for cell in cells), ";").columns[1]


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("digits", [1, 4, 7, 9, 10, 15])
def test_simple_numbers_are_read_to_the_last_bit_as_float_reads_them(mark, digits):
    chance, cells = random.Random(digits), ["0", "-0", ".5", "5.", "-.5", "0.001"]
    for _ in range(2000):
        text = str(chance.randrange(10 ** chance.randint(1, digits)))
        cut = chance.randint(0, len(text))
        cells.append(chance.choice(["", "-"]) + text[:cut] + chance.choice([".", ""]) + text[cut:])
    numbers, found = column([cell.replace(".", mark) for cell in cells]).decimals
    assert (numbers.tolist(), found) == (list(map(float, cells)), mark)


@pytest.mark.parametrize(
    "odd", ["", "-", ".", "1e3", "+1", "1-2", "--1", "1.2.3", "1,5", "005", "1 000", "5 ", "−1", "١", "1" * 16, "nan"]
)
def test_a_column_with_any_other_cell_is_left_to_the_careful_reader(odd):
    assert column(["1.5", odd, "2"]).decimals is None


@pytest.mark.parametrize("longest", [3, 8, 9, 30, 80])
def test_words_keep_the_order_in_which_they_first_come(longest):
    chance = random.Random(longest)
    words = ["".join(chance.choices("aб1", k=chance.randint(0, longest))) for _ in range(40)]
    cells = [word for word in chance.choices(words, k=300) for _ in range(chance.randint(1, 3))]
    found, places = distinct_cells(column(cells))
    assert found == list(dict.fromkeys(cells))
    assert [found[place] for place in places] == cells


def test_words_with_the_same_hash_are_told_apart(monkeypatch):
    monkeypatch.setattr("checker.inputs.tables.files.unquoted._HASH_FACTOR", np.uint64(0))
    assert distinct_cells(column(["Storey 1/C1", "Storey 2/C1"]))[0] == ["Storey 1/C1", "Storey 2/C1"]


def test_lines_are_cut_as_the_csv_module_cuts_them_or_not_at_all():
    chance, taken = random.Random(1), 0
    for _ in range(3000):
        text = "".join(chance.choices(["a", "б", " ", ",", "\n", "1,2\n"], [2, 1, 1, 1, 1, 12], k=5)) + "1,2\n"
        if rows := UnquotedRows.of(text, ","):
            taken += 1
            assert list(rows) == list(csv.reader(io.StringIO(text), skipinitialspace=True))
    assert taken > 500


ODD_ROWS = [
    "",
    "\n",
    ",,,,\n",
    ",c7,,1.5,2\n",
    "B2,c7,ultimate,,2\n",
    "B2,c7,ultimate,1.5E+02,+2\n",
    "B2, c7,ultimate, 1.5,2\n",
    "B2,c7,ultimate,1,005,2\n",
    "B2,c7,ultimate,1,005\n",
    "B2,c7,ultimate,x,2\n",
    "B2,c7,ultimat,1.5,2\n",
    "Total,,,1.5,2\n",
    'B2,"c,\n7",ultimate,1.5,2\n',
    'B2,"c7,ultimate,1.5,2\n',
    "member,case,state,My (kN*m),N (kN)\n",
]


@pytest.mark.parametrize("odd", ODD_ROWS)
def test_a_table_is_read_or_refused_alike_by_the_quick_way_and_the_careful_one(odd, tmp_path, monkeypatch):
    rows = [f"Б{i // 9},c{i % 9},{'ultimate' if i % 3 else 'characteristic'},{i - 99}.25,{i}\n" for i in range(300)]
    path, vocabulary = tmp_path / "t.csv", open_catalogue([]).vocabulary
    path.write_text("member,case,state,N (kN),My (kN*m)\n" + "".join([*rows[:150], odd, *rows[150:]]), "utf-8")

    def outcome():
        try:
            table = read_forces([path], None, vocabulary).table
        except InputError as error:
            return [problem.message for problem in error.problems], error.problems[0].line * (odd.count('"') != 1)
        return {key: own.tolist() for key, own in table.columns.items()}, table.words, table.warnings

    careful = outcome()
    monkeypatch.setattr(delimited, "_HEAD", 100)
    monkeypatch.setattr(delimited, "_BLOCK", 700)
    assert outcome() == careful


def test_a_number_split_by_a_comma_is_refused_even_alone_on_the_last_page(tmp_path, monkeypatch):
    monkeypatch.setattr(delimited, "_HEAD", 30)
    (path := tmp_path / "t.csv").write_text("member,My (kN*m),by\nB1,900,Ann\nB1,1,050\n")
    with pytest.raises(InputError, match="comma has split"):
        read_forces([path], None, open_catalogue([]).vocabulary)
