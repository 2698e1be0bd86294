"""What a thumb does to the phone app at 360 x 640: how many taps a job takes, double taps, and large text."""

import time

import pytest

from faultcalc.tools import job_files
from faultcalc.tools.dev.browser import PHONE, Hand, enlarge_text
from faultcalc.tools.dev.jobs_by_touch import enter_house, enter_shop

pytest_plugins = ["in_browser"]

_WIRE = {"metal": "cu", "conduit": "steel", "sets": 1}
_TRIPLEX = {"metal": "al", "conduit": "nonmagnetic", "cable": "cable", "sets": 1}
_NAMEPLATE = {"phase": 3, "z_tolerance_pct": 10}
HOUSE = [
    ("UTILITY", None, {"volts": 240, "phase": 1, "amps": 22000}),
    ("X1", "UTILITY", _TRIPLEX | {"size": "4/0", "length_ft": 80, "rating_ka": 10}),
]
SHOP = [
    ("T1", None, _NAMEPLATE | {"volts": 480, "kva": 500, "z_pct": "4.5"}),
    ("MDP", "T1", _WIRE | {"size": "350", "length_ft": 40, "sets": 2, "rating_ka": 35}),
    ("RTU", "MDP", _WIRE | {"size": "8", "length_ft": 120, "rating_ka": 5}),
    ("T2", "MDP", _NAMEPLATE | {"volts": 208, "kva": 45, "z_pct": "3.5"}),
    ("X1", "T2", _WIRE | {"size": "1/0", "length_ft": 10, "rating_ka": 10}),
]
_HIDDEN = """(selector) => [...document.querySelectorAll(selector)].filter((element) => {
  const { x, top, bottom, width } = element.getBoundingClientRect();
  const isOnTop = (y) => element.closest(".field").contains(document.elementFromPoint(x + width / 2, y));
  return !isOnTop(top + 2) || !isOnTop(bottom - 2);
}).map((element) => element.closest(".field").innerText)"""


class WatchfulHand(Hand):
    def press(self, *labels):
        """Every value but a name that the form made up is on the screen when it is saved."""
        for label in labels:
            if label.startswith("Save"):
                assert [text for text in self.page.evaluate(_HIDDEN, ".field .value") if "Name" not in text] == []
            super().press(label)


def saved_points(hand):
    hand.press("Files", "As saved job")
    job = job_files.from_saved(hand.download()[1])[0]
    return [(point.name, point.parent, point.values) for point in job.points]


@pytest.mark.parametrize("double_after_s", [(), (0.03, 0.12, 0.25, 0.4)], ids=["single", "doubled"])
@pytest.mark.parametrize(("enter", "budget", "points"), [(enter_house, 17, HOUSE), (enter_shop, 45, SHOP)])
def test_a_job_is_tapped_in_offline_within_its_budget(new_context, host, enter, budget, points, double_after_s):
    context = new_context()
    hand = WatchfulHand(context, host.url, double_after_s)
    hand.page.wait_for_function("() => navigator.serviceWorker.controller")
    host.unreachable = ("",)
    context.set_offline(True)
    hand.reload()
    enter(hand)
    assert hand.taps <= budget
    assert hand.title() == "X1" and "10 kA" in hand.page.inner_text(".banner")
    assert saved_points(hand) == points


def test_one_tap_opens_a_length_and_its_change_is_confirmed_and_undone_once(new_context, host):
    hand = Hand(new_context(service_workers="block"), host.url, [0.15])
    hand.open_example("retail building")
    hand.choose("LPC")
    hand.press("15 ft")
    assert hand.fields() == {"Length": "15 ft"} and hand.page.is_visible("#pad")
    hand.type(50)
    hand.press("Save", "50 ft")
    hand.type(110)
    assert "OK" in hand.page.inner_text("#result")
    hand.press("Save")
    assert "50 ft to 110 ft" in hand.page.inner_text("#change")
    hand.press("Undo")
    assert "Undone" in hand.page.inner_text("#change") and "50 ft" in hand.page.inner_text("#body")
    hand.press("Redo")
    assert "110 ft" in hand.page.inner_text("#body")


def test_a_double_tap_neither_picks_a_size_nor_passes_a_warning(new_context, host):
    hand = Hand(new_context(service_workers="block"), host.url, [0.2])
    hand.open_example("retail building")
    hand.choose("LPC")
    hand.press("Menu")
    hand.choose("Change values", "Size")
    assert hand.fields() == {"Size": "1/0 AWG"}
    hand.press("Back")
    hand.choose("Length")
    hand.type(15000)
    hand.press("Save")
    assert hand.title() == "Are you sure?"


def test_digits_are_taken_at_any_speed_but_not_before_the_pad_could_be_seen(hand):
    hand.choose("New job", "Utility amps")
    before_s = time.time()
    hand.choose("480Y/277")
    hand.land(hand.spot_of("#pad :text-is('9')"), before_s)
    time.sleep(0.5)
    spots, start_s = [hand.spot_of(f"#pad :text-is('{digit}')") for digit in "22000"], time.time()
    for at, spot in enumerate(spots):
        hand.land(spot, start_s + 0.05 * at)
    hand.wait()
    assert hand.fields()["Fault amps"] == "22,000 A"


_BROKEN_WORDS = """() => {
  const top = document.querySelector("dialog[open]") ?? document.body;
  const [texts, broken] = [document.createTreeWalker(top, NodeFilter.SHOW_TEXT), []];
  for (let text; (text = texts.nextNode()); ) {
    for (const { index, 0: word } of text.data.matchAll(/[\\w,]+/g)) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      const [first, ...more] = range.getClientRects();
      if (more.some(({ top }) => top !== first.top) || first?.right > innerWidth + 1) broken.push(word);
    }
  }
  return broken.filter((word) => !document.querySelector("#job").textContent.includes(word));
}"""
# A phone either sets the page's text size, or zooms the whole page.
_ZOOMED = PHONE | {"viewport": {"width": 180, "height": 320}, "device_scale_factor": 2}


@pytest.mark.parametrize("device", [PHONE, _ZOOMED], ids=["text", "zoom"])
def test_at_200_percent_no_word_breaks_and_no_value_is_typed_or_saved_unseen(new_context, host, device):
    hand = Hand(new_context(device, service_workers="block"), host.url)
    if device is PHONE:
        enlarge_text(hand, 2)
        assert hand.page.evaluate("getComputedStyle(document.documentElement).fontSize") == "32px"
    for label in ("New job", "Transformer", "480Y/277", "500"):
        assert hand.page.evaluate(_BROKEN_WORDS) == []
        hand.choose(label)
    hand.type(4.5)
    assert hand.page.evaluate(_HIDDEN, ".typing") == [] and "Tolerance" in hand.page.evaluate(_HIDDEN, ".offered")[0]
    hand.press("Save")
    assert hand.page.evaluate(_HIDDEN, ".offered") == [] and hand.fields()["Tolerance"] == "10 %"
    for label in ("Save", "Menu", "Back", "Back", "Files"):
        hand.press(label)
        assert hand.page.evaluate(_BROKEN_WORDS) == []
