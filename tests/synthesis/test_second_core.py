import subprocess
import sys

# In a process of its own, since forking needs one with no threads.
SCRIPT = """
import os, sys
os.sched_getaffinity = lambda _: {0, 1}
from dialog.synthesis.second_core import map_on_two_cores

def work(job):
    number, parent = job
    if os.getpid() != parent and "die" in sys.argv:
        os.kill(os.getpid(), 9)
    return number * number, os.getpid(), bytes(1_000_000 * (number % 50 == 2))  # fills the pipe

if __name__ == "__main__":
    results = list(map_on_two_cores(work, ((n, os.getpid()) for n in range(500))))
    assert [(job[0], square) for job, (square, *_) in results] == [(n, n * n) for n in range(500)]
    print(len({pid for _, (_, pid, _) in results}))
"""


def processes_used(tmp_path, *arguments):
    (tmp_path / "job.py").write_text(SCRIPT)
    return int(subprocess.check_output([sys.executable, tmp_path / "job.py", *arguments]))


def test_two_processes_give_the_results_in_order(tmp_path):
    assert processes_used(tmp_path) == 2


def test_the_job_is_finished_alone_if_the_partner_dies(tmp_path):
    assert processes_used(tmp_path, "die") == 1
