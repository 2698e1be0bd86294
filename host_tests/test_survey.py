"""An edit shows its answer first. The other points follow, and none is ever stale."""

from unittest import mock

import pytest
from support import job_of, transformer, wire
from user import User

from faultcalc.core import InputError, Point, solve
from faultcalc.core.job import MOST_SECOND_FEEDS
from faultcalc.firmware.shell.survey import Survey
from faultcalc.firmware.storage.sealed import StoreError
from faultcalc.firmware.storage.store import Store
from faultcalc.tools.dev.bench.workloads import building, switched


def press_without_pause(app, keys):
    for key in keys:
        app.press(key)
        app.draw()


def test_the_diagram_is_right_before_the_other_points_are_worked_out(user):
    user.load("site", building(40))
    user.press("#")
    user.menu("Change values", "kVA")
    press_without_pause(user.app, "3000#D")
    view, fresh = user.app.view(), solve(user.job)
    assert not user.app.workspace.survey.is_done() and view.tag == ""
    assert {row.label: (row.value, row.severity) for row in view.rows()} == {
        name: (f"{round(result.worst_amps):,} A", result.verdict) for name, result in fresh.items()
    }
    user.app.save()
    assert user.app.view().tag == f"{[result.verdict for result in fresh.values()].count('OVER')} OVER"


@pytest.mark.parametrize("next_keys", ["", "D", "265#"])
def test_a_change_that_fails_further_down_is_undone_and_never_saved(user, next_keys):
    user.load("site", job_of(transformer(), wire(size="12")))
    saved = (user.folder / "site.fcj").read_bytes()
    user.press("#")
    user.menu("Change values", "Volts")
    press_without_pause(user.app, "4160#" + next_keys)
    user.app.write()
    user.app.draw()
    assert "the table has no 12" in user.page()
    assert user.job.points[0].values["volts"] == 480 and (user.folder / "site.fcj").read_bytes() == saved
    user.press("D")
    assert "Volts" in user.lines()[0]


def test_a_saved_job_that_cannot_be_worked_out_is_closed_and_left_alone(user):
    user.load("site", job_of(transformer(volts=4160), wire(size="12")))
    assert "Job site was left as it is" in user.page() and not user.app.workspace.name


def test_a_job_holds_only_so_many_second_feeds(user):
    user.load("site", switched(20))
    points = user.job.points
    with pytest.raises(InputError, match=f"up to {MOST_SECOND_FEEDS} ties and transfer switches"):
        user.app.workspace.change([*points, Point("ONE MORE", "MDP", "transfer", also_from="GEN")])
    assert user.job.points is points


@pytest.mark.parametrize("error", [MemoryError, ZeroDivisionError])
@pytest.mark.parametrize("is_saved_first", [True, False])
def test_an_entry_stands_when_the_other_points_fail_for_a_reason_that_is_not_the_job_s(tmp_path, error, is_saved_first):
    user = User(tmp_path)
    user.load("site", building(12))
    user.press("#")
    user.menu("Change values", "kVA")
    press_without_pause(user.app, "3000#")
    if is_saved_first:
        user.app.write()
    with mock.patch.object(Survey, "step", side_effect=error):
        user.app.save()
    user.app.draw()
    assert "Your job is intact" in user.page()
    assert user.job.points[0].values["kva"] == 3000 == user.app.store.load_job("site")[0].points[0].values["kva"]
    assert user.app.workspace.survey.tally == "No count"


def test_a_draft_of_a_copy_does_not_outlast_a_change_to_what_it_copies(user):
    user.load("site", job_of(transformer(), wire(size="12")))
    user.open_point(user.job.points[1].name)
    user.press("*D")
    user.change("Size", 500)
    user.press("*")
    assert "500 kcmil" in user.highlighted()


@pytest.mark.parametrize("is_disk_full", [False, True])
def test_a_board_that_runs_out_of_memory_offers_a_restart_unless_that_would_lose_work(tmp_path, is_disk_full):
    user = User(tmp_path)
    user.load("site", building(12))
    user.app.restart = mock.Mock(return_value=None)
    with mock.patch.object(Store, "write", side_effect=StoreError("Not saved.") if is_disk_full else None):
        user.app.workspace.set_info("project", "Not yet saved")
        user.app.write(True)
        user.app.take(mock.Mock(side_effect=MemoryError))
        user.press("#")
    assert user.app.restart.called is not is_disk_full


def test_a_save_that_lacks_memory_does_not_advise_deleting_jobs_and_is_made_later(user):
    user.load("site", building(12))
    with mock.patch.object(Store, "write", side_effect=MemoryError("allocating 1148 bytes")):
        user.app.workspace.set_info("project", "Depot")
        user.app.write(True)
        user.app.draw()
    assert "Too little memory" in user.page() and "delete" not in user.page()
    user.press("#D")
    assert user.app.store.load_job("site")[0].info["project"] == "Depot"


def test_a_screen_that_is_refused_after_room_was_made_for_it_leaves_the_user_where_they_were(user):
    user.load("site", building(12))
    user.press("#")
    answer, build = user.screen(), user.app.build_screen
    errors = [InputError("kva", "is needed", "T1"), MemoryError()]

    def failing_twice(route, visit):
        if errors:
            raise errors.pop()
        return build(route, visit)

    user.app.build_screen = failing_twice
    user.press("#")
    assert "is needed" in user.page()
    user.press("D")
    assert user.screen() == answer
