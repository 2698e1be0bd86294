"""Goes into main.py on an emulated board, and prints the free heap after each tidying, and any error."""

# pyright: basic, reportAttributeAccessIssue=false, reportMissingImports=false
import gc

from faultcalc import shell

_tidy_heap, _problem_page = shell.tidy_heap, shell.problem_page


def _noted_tidy_heap(is_job_open: bool) -> object:
    yield from _tidy_heap(is_job_open)
    print("free", gc.mem_free())


def _noted_problem_page(error: Exception, restart: object) -> object:
    print("problem", repr(error))
    return _problem_page(error, restart)


shell.tidy_heap, shell.problem_page = _noted_tidy_heap, _noted_problem_page
