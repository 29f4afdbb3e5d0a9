"""Find the files of a class's answers to an experiment, and join them."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from cam16_explorer import files
from cam16_explorer.analysis.experiment import MOST_TRIALS, Match
from cam16_explorer.errors import InputError
from cam16_explorer.text.numbers import counted, quoted

from .matches import HEAD, holds_matches, read_matches


@dataclass
class ClassAnswers:
    """The answers of many files to one experiment, with an account of what was left out."""

    matches: list[Match] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)


def answer_files(paths: Sequence[Path]) -> list[Path]:
    """All the files, and the CSV files within folders, if any of them holds answers; else none."""
    found: list[Path] = []
    for path in paths:
        is_folder = os.path.isdir(path)  # noqa: PTH112  # Path's own test raises for some names.
        found += _tables_in(path) if is_folder else [path]
    for path in found:
        with suppress(InputError):  # `read_class` reports a file that cannot be read.
            if files.size_of(path) and holds_matches(files.read_head(path, HEAD)):
                return found
    return []


def _tables_in(folder: Path) -> list[Path]:
    """A course's site gives each student a folder, so those one level down count too."""
    name = "[!.]*.[cC][sS][vV]"
    return sorted([*folder.glob(name), *folder.glob(f"*/{name}")])


def read_class(paths: Iterable[Path], earlier: Sequence[Match] = ()) -> ClassAnswers:
    """Read files of answers, and join them with some that were read before."""
    answers = ClassAnswers()
    found = {(match.run, match.number): match for match in earlier}
    file_of: dict[str, str] = {}  # by run
    for path in paths:
        name = files.shown_name(path)
        try:
            matches, problems = read_matches(files.read_bytes(path))
        except InputError as error:
            answers.problems.append(f"{name} is left out. {error}")
            continue
        answers.problems += [f"{name}: {problem}" for problem in problems]
        file_of |= {match.run: name for match in matches}
        repeated = 0
        for match in matches:
            if (match.run, match.number) in found:
                repeated += 1
            else:
                found[match.run, match.number] = match
        if repeated:
            count = counted(repeated, "answer")
            answers.problems.append(f"{name}: left out {count} that had been read already.")
    _keep_one_experiment(list(found.values()), file_of, answers)
    return answers


def _keep_one_experiment(
    matches: list[Match], file_of: Mapping[str, str], answers: ClassAnswers
) -> None:
    """One figure shows one experiment: the one with the most answers."""
    titles = Counter(match.experiment for match in matches).most_common()
    for title, count in titles[1:]:
        runs = [match.run for match in matches if match.experiment == title]
        names = dict.fromkeys(file_of.get(run, "the earlier files") for run in runs)
        answers.problems.append(
            f"{', '.join(names)}: left out {counted(count, 'answer')} to another experiment, "
            f"{quoted(title)}."
        )
    matches = [match for match in matches if match.experiment == titles[0][0]]
    trials = Counter((match.trial, match.conditions) for match in matches)
    shown = dict(trials.most_common(MOST_TRIALS))
    answers.matches = [match for match in matches if (match.trial, match.conditions) in shown]
    if len(trials) > MOST_TRIALS:
        rest = counted(len(matches) - len(answers.matches), "answer")
        answers.problems.append(f"Left out {rest}: one figure holds {MOST_TRIALS} trials.")
