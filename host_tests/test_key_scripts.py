"""`sim --keys` on each board, and the simulator's folder."""

import pytest
from PIL import Image
from support import example

from faultcalc.firmware.shell.keys import ACCEPT_KEY, ERASE_KEY, HELP_KEY, typed
from faultcalc.tools.errors import UserError
from faultcalc.tools.sim.folder_store import FolderStore
from faultcalc.tools.sim.replay import keys_in, parse_script, replay


def test_a_script_can_type_text_and_name_a_keyboard_s_keys():
    runs = parse_script('5. d "a; |#" <del> ; a "comment"\n| <Enter><?>')
    assert [keys_in(run) for run in runs] == [["5", "*", "D", *map(typed, "a; |#"), ERASE_KEY], [ACCEPT_KEY, HELP_KEY]]


@pytest.mark.parametrize(
    ("script", "message"), [("<Home>", "'<Home>' is not a key"), ('"open', "not a key"), ('"MDP"', "--board picocalc")]
)
def test_a_script_that_cannot_be_played(script, message):
    with pytest.raises(UserError, match=message):
        replay(script, None, None)


@pytest.mark.parametrize(("board", "size"), [("picocalc", (652, 652)), ("cardputer", (492, 282))])
def test_a_handheld_prints_its_screen_and_saves_its_picture(board, size, tmp_path, capsys):
    replay('### "1500" <Enter> "5.75"', tmp_path / "screen.png", None, board)
    printed = capsys.readouterr().out
    assert "5.75_" in printed and "Del erase" in printed and Image.open(tmp_path / "screen.png").size == size


def test_on_windows_a_job_may_have_a_device_s_name(tmp_path):
    store, names = FolderStore(tmp_path, is_windows=True), ["100%41", "A?", "AUX", "AUXILIARY", "com1.old"]
    for name in names:
        store.save_job(name, example("system_a"))
    assert store.job_names() == names and len(store.load_job("AUX")[0].points) == 3
    assert {path.stem for path in tmp_path.iterdir()} == {"100%41", "%A%3F", "%AUX", "AUXILIARY", "%com1.old"}
