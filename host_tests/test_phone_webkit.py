"""The phone app in WebKit, the engine of every browser on an iPhone."""

import base64
import io
import time

from pypdf import PdfReader
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait
from support import required

from faultcalc.tools.dev.browser import SLOW_MS, Host
from faultcalc.tools.dev.webkit import webkit, webkit_path

pytest_plugins = ["in_browser"]

_KEEP_THE_FILE = """
const addressOf = URL.createObjectURL;
URL.createObjectURL = (file) => {
  const reader = Object.assign(new FileReader(), { onload: () => (window.kept = reader.result.split(",")[1]) });
  reader.readAsDataURL(file);
  return addressOf(file);
};"""
_PAST_A_DOUBLE_TAP_S = 0.5


def test_a_job_is_entered_outlives_a_reload_and_yields_its_label(site, tmp_path):
    required(webkit_path(), "WebKitGTK")
    with Host(site) as host, webkit(tmp_path) as driver:
        wait = WebDriverWait(driver, SLOW_MS / 1000, 0.05).until

        def tap(*labels):
            for label in labels:
                wait(lambda _: driver.find_elements(By.CSS_SELECTOR, "body[aria-busy=false]"))
                time.sleep(_PAST_A_DOUBLE_TAP_S)
                buttons = driver.find_elements(By.XPATH, f"//button[contains(., '{label}')]")
                min((each for each in buttons if each.is_displayed()), key=lambda each: len(each.text)).click()

        def figure():
            return wait(lambda _: driver.find_elements(By.CSS_SELECTOR, "#body .figure"))[0].text

        driver.get(host.url)
        tap("New job", "Utility amps", "480Y/277", "2", "2", "0", "0", "0", "Save")
        assert figure() == "22,000 A"
        wait(lambda _: driver.find_elements(By.CSS_SELECTOR, "body[aria-busy=false]"))
        driver.refresh()
        assert figure() == "22,000 A"
        driver.execute_script(_KEEP_THE_FILE)
        tap("Print label", "No motors", "Make 1 label")
        pdf = base64.b64decode(wait(lambda _: driver.execute_script("return window.kept")))
    assert "22,000" in PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
