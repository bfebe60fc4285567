"""STEPS: counts in a plain loop that calls a function."""

import sys
import time


def add(count: int) -> int:
    return count + 1


def count_to(steps: int) -> int:
    count = 0
    while count < steps:
        count = add(count)
    return count


started = time.perf_counter()
count = count_to(int(sys.argv[1]))
print(time.perf_counter() - started, count)
