"""Runs a fuzz target on seeded random inputs, and damages text for it.

The ordinary suite runs each target on its first few seeds. `CHECKER_FUZZ_SECONDS=180 pytest tests/fuzz -s` runs each
for that much CPU time, on the seeds from `CHECKER_FUZZ_SEED` on. A fault is shown with its seed and its input.
"""

import os
import re
import time
import traceback
from collections import Counter
from itertools import count
from random import Random

from checker.inputs.errors import InputError

SECONDS = float(os.environ.get("CHECKER_FUZZ_SECONDS", "0"))
FIRST_SEED = int(os.environ.get("CHECKER_FUZZ_SEED", "0"))
SLOW_SECONDS = 2
"""In a long run, an input that takes more CPU time than this is a fault."""

SCRAPS = [*"019-+.,;:*/^()[]{}<>\"'#&=|_%@?!\\ \t\n\r\0eExм²−–°½٣①\u00a0\u200b\ufeff\u2028\x85\x1f😀"]
SCRAPS += ["  ", "e9", "e999", "e-999", "nan", "inf", "999999999", "9" * 400, "9" * 5000]


class Trial(Random):
    """The random source of one trial. The target puts its input in `shown` before it parses it."""

    shown = ""

    def chance(self, share):
        return self.random() < share

    def damaged(self, text, scraps=()):
        """With a few pieces removed, replaced, inserted, moved or repeated."""
        for _ in range(self.choice([1, 1, 2, 3])):
            start = self.randint(0, len(text))
            end = start + self.choice([0, 0, 1, 1, 2, 5, 20])
            other = self.randint(0, len(text))
            piece = self.choice(scraps if scraps and self.chance(0.6) else SCRAPS)
            piece = self.choice([piece, piece, "", text[other : other + self.randint(1, 20)]])
            # A long repetition shows up a regular expression that backtracks.
            piece *= 20_000 // (len(piece) + 1) if SECONDS and self.chance(0.02) else 1
            text = text[:start] + piece + text[end:]
        return text


def fuzz(target, trials, *, refusal=InputError, least_read=0.0):
    """Call `target(trial)`, which asserts what it has read. It may raise `refusal`, but must read a share of inputs."""
    faults, refusals, start, done = {}, Counter(), time.process_time(), 0
    for seed in count(FIRST_SEED):
        trial, before = Trial(seed), time.process_time()
        if before - start > SECONDS if SECONDS else done == trials:
            break
        done += 1
        try:
            try:
                target(trial)
            except refusal as error:
                refusals[_checked_message(error)] += 1
            assert not SECONDS or not done - 1 or time.process_time() - before < SLOW_SECONDS, "too slow"
        except Exception as error:
            where = traceback.extract_tb(error.__traceback__)[-1]
            kind = f"{type(error).__name__} at {where.filename}:{where.lineno}"
            faults.setdefault(kind, []).append((len(trial.shown), seed, trial.shown[:2000], str(error)[:1000]))
    if SECONDS:
        print(f"\n{target.__name__}: {done} inputs, {refusals.total()} refused, mostly with:")
        print("\n".join(f"{number:8} {message}" for message, number in refusals.most_common(8)))
    report = [
        f"{kind}, {len(own)} times; seed {seed}: {shown!r}\n{said}"
        for kind, own in faults.items()
        for _, seed, shown, said in sorted(own)[:3]
    ]
    assert not report, "\n\n".join(report)
    assert done - refusals.total() >= least_read * done, refusals.most_common(3)


def _checked_message(error):
    """A refusal must be one that the parser means, and name its file. Returns it without what it quotes."""
    problems = error.problems if isinstance(error, InputError) else ()
    assert all(problem.file for problem in problems)
    messages = [problem.message for problem in problems] or [str(error)]
    assert problems or traceback.extract_tb(error.__traceback__)[-1].line.startswith("raise "), messages[0]
    return re.sub(r'(?s)".*"|\d+', "_", messages[0])[:100]
