import csv
import io
import random
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cam16_explorer import ViewingConditions
from cam16_explorer.analysis.experiment import Trial, lightness_of, people_in
from cam16_explorer.documents.class_answers import answer_files, read_class
from cam16_explorer.documents.matches import read_matches
from cam16_explorer.documents.sitting import Sitting
from cam16_explorer.errors import InputError

VERSION_1 = (Path(__file__).parents[1] / "fixtures" / "matches-1.csv").read_bytes()
TEXT = VERSION_1.decode("utf-8-sig")
TRIALS = [Trial(f"#{level * 6}", "#000000", f"#{level * 6}", "#ffffff") for level in "456789"]


def resaved(delimiter, decimal=".", quoting=csv.QUOTE_MINIMAL):
    rows = [[cell.replace(".", decimal) for cell in row] for row in csv.reader(io.StringIO(TEXT))]
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, quoting=quoting).writerows(rows)
    return text.getvalue()


def test_a_file_of_version_1_opens():
    (first, second), problems = read_matches(VERSION_1)
    assert (first.experiment, first.run, first.match) == (
        "Grays, côté cour",
        "run-16a7d959",
        "#4a4a4a",
    )
    assert second.trial == Trial("#999999", "#000000", "#999999", "#ffffff")
    assert second.conditions == ViewingConditions(L_A=20, D=1)
    assert problems == []


@pytest.mark.parametrize(
    "data",
    [
        resaved(";", decimal=",").encode("cp1252"),
        resaved("\t").encode("utf-16"),
        resaved(",", quoting=csv.QUOTE_ALL).encode(),
        TEXT.replace("\r\n", ",,\r").encode(),
        ("sep=,\n" + TEXT + "\n,,,\n").encode(),
        (TEXT.partition("\n")[0].upper() + "\n" + TEXT.partition("\n")[2]).encode(),
    ],
    ids=["German Excel", "Unicode text", "all quoted", "empty columns", "extra lines", "capitals"],
)
def test_a_file_that_went_through_a_spreadsheet_reads_the_same(data):
    assert read_matches(data) == read_matches(VERSION_1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (TEXT[:-70], "cut short"),
        (TEXT.replace("#afafaf", "afa"), "not a hex code"),
        (TEXT.replace("matches,1", "matches,2").replace("matches,2", "matches,1", 1), "newer"),
    ],
)
def test_a_damaged_row_is_named_and_the_rest_is_kept(text, words):
    matches, (problem,) = read_matches(text.encode())
    assert len(matches) == 1
    assert problem.startswith("Line 3")
    assert words in problem


@given(
    st.integers(0, len(TEXT)), st.integers(0, 30), st.sampled_from(['"', "", ",", "\n", "1e999"])
)
def test_a_damaged_file_gives_answers_or_a_sentence(start, length, patch):
    try:
        matches, problems = read_matches((TEXT[:start] + patch + TEXT[start + length :]).encode())
    except InputError as error:
        matches, problems = [], [str(error)]
    assert matches or problems


def test_a_class_leaves_out_copies_strangers_and_other_experiments_and_says_so(tmp_path):
    texts = {
        "a.csv": TEXT,
        "a (1).csv": TEXT,
        "b.csv": TEXT.replace("16a7d959", "00000000"),
        "other.csv": TEXT.replace("16a7d959", "11111111").replace("Grays", "Reds"),
        "notes.csv": "name,grade\n",
    }
    for name, text in texts.items():
        (tmp_path / name).write_text(text, encoding="utf-8", newline="")
    answers = read_class(answer_files([tmp_path]))
    assert (len(answers.matches), people_in(answers.matches)) == (4, 2)
    copy, stranger, other = answers.problems
    assert "read already" in copy
    assert "notes.csv is left out" in stranger
    assert "Reds" in other


def sitting_in(folder, title="Grays"):
    return Sitting(title, TRIALS, ViewingConditions(), folder)


def test_each_answer_is_on_the_disk_as_soon_as_it_is_given(tmp_path):
    sitting = sitting_in(tmp_path / "new")
    for count in (1, 2):
        sitting.adjust(0.5)
        sitting.answer()
        matches, _ = read_matches(sitting.path.read_bytes())
        assert [match.match for match in matches] == ["#777777"] * count


def test_the_order_the_sides_and_the_starts_are_shuffled(tmp_path):
    random.seed(1)
    sittings = [sitting_in(tmp_path) for _ in range(20)]
    assert all(sorted(sitting.trials) == TRIALS for sitting in sittings)
    assert len({tuple(sitting.trials) for sitting in sittings}) > 15
    assert {sitting.standard_side for sitting in sittings} == {"left", "right"}
    offsets = [lightness_of(each.patch) - lightness_of(each.trial.standard) for each in sittings]
    assert min(offsets) < -10 < 10 < max(offsets)
    assert min(map(abs, offsets)) > 10


def test_an_answer_that_cannot_be_saved_is_saved_with_the_next(tmp_path):
    blocker = tmp_path / "answers"
    blocker.touch()
    sitting = sitting_in(blocker)
    with pytest.raises(InputError, match="Cannot make"):
        sitting.answer()
    blocker.unlink()
    sitting.answer()
    assert len(read_matches(sitting.path.read_bytes())[0]) == 2


def test_a_title_is_no_formula_in_a_spreadsheet(tmp_path):
    sitting = sitting_in(tmp_path, title="=1+1")
    sitting.answer()
    (row,) = csv.DictReader(sitting.path.read_text("utf-8-sig").splitlines())
    assert row["experiment"] == "'=1+1"
    assert read_matches(sitting.path.read_bytes())[0][0].experiment == "=1+1"
