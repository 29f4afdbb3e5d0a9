import statistics
import time


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def in_turns(*works, rounds=9):
    """The median time of each. They take turns, so that a busy spell slows them all alike."""
    times = [[seconds(work) for work in works] for _ in range(rounds + 1)][1:]
    return [statistics.median(each) for each in zip(*times, strict=True)]


def duration(time):
    return (
        f"{time * 1e6:.1f} µs"
        if time < 1e-4
        else f"{time * 1e3:.1f} ms"
        if time < 1
        else f"{time:.2f} s"
    )


def row(work, ours, peer, ratio, goal=""):
    print(f"| {work} | {ours} | {peer} | {ratio} | {goal} |", flush=True)


def faster(work, ours, theirs, goal=None):
    verdict = f"{goal}×" + ", missed" * (theirs / ours < goal) if goal else ""
    row(work, duration(ours), duration(theirs), f"{theirs / ours:.2f}× as fast", verdict)


def within(work, ours, theirs, goal):
    verdict = f"at most {goal}×" + ", missed" * (ours / theirs > goal)
    row(work, duration(ours), duration(theirs), f"{ours / theirs:.2f}× its time", verdict)
