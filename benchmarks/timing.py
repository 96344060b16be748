"""CPU time within this process. building.py measures whole commands."""

import time
from collections.abc import Callable


def best_seconds(work: Callable[[], object]) -> float:
    """The least of three runs."""
    spent = []
    for _ in range(3):
        start = time.process_time()
        work()
        spent.append(time.process_time() - start)
    return min(spent)
