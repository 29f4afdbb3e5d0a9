import statistics
import time


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turns(*works, rounds=9, timer=seconds):
    """The median time of each. They take turns, so that a busy spell slows them all alike."""
    times = [[timer(work) for work in works] for _ in range(rounds + 1)]
    after_warming_up = times[1:]
    return [statistics.median(column) for column in zip(*after_warming_up, strict=True)]


def duration(time):
    if time < 1e-4:
        return f"{time * 1e6:.1f} µs"
    if time < 1:
        return f"{time * 1e3:.1f} ms"
    return f"{time:.2f} s"


def row(work, ours, peer, ratio, goal=""):
    print(f"| {work} | {ours} | {peer} | {ratio} | {goal} |", flush=True)


def faster(work, ours, theirs, goal=None):
    verdict = ""
    if goal is not None:
        verdict = f"{goal}×" if theirs / ours >= goal else f"{goal}×, missed"
    row(work, duration(ours), duration(theirs), f"{theirs / ours:.2f}× as fast", verdict)


def within(work, ours, theirs, goal):
    verdict = f"at most {goal}×" if ours / theirs <= goal else f"at most {goal}×, missed"
    row(work, duration(ours), duration(theirs), f"{ours / theirs:.2f}× its time", verdict)
