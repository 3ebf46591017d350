"""Times the page in Chromium, from a changed field to the frame that shows its new result.

    python benchmarks/page.py

Each time is also given as a multiple of the first case's, which a busy machine changes less.
"""

import shutil
import subprocess
import sys
from statistics import median, quantiles
from urllib.parse import urlencode

from playwright.sync_api import Page, sync_playwright

CHANGES = 40
TARGET_MS = 200
QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]

#: A scenario with the inputs of its first example, and the field to change.
SCENARIOS = {
    "pt13.emulsifiable": "Kow",
    "lubricants.automotive": "Q_annual",
    "prtr.facility": "Q_purchased[1]",
}
SUBSTANCE = {
    "MW": 151, "log_Kow": 1.3, "VP": 0.02, "solubility": 1200, "biodegradability": "inherent",
    "PNEC_water": 0.004,
}  # fmt: skip
USES = {
    "emulsion": ("pt13.emulsifiable", {"F_used": "0.025 %", "process": "milling"}),
    "blending": ("lubricants.blending_water", {"F_additive": "0.5 %", "Q_lubricant": "400 t/y"}),
    "cutting": ("lubricants.metalworking_use", {"F_additive": "1 %"}),
    "cleaning": ("sperc.release", {"sperc": "4.4a.v3", "Q_daily": 50}),
    "rubber": ("rubber.processing", {"additive": "fillers"}),
}
#: Empty at first. Filling one in changes which formulas apply, so the run is planned anew.
EMPTY = ("DILUTION", "CAP_stp", "DILUTION_sea", "C_background")

MEASURE = """async ([name, value]) => {
  const field = document.getElementsByName(name)[0], live = document.getElementById("live");
  const shown = () => document.getElementById("answers").textContent, before = shown();
  field.focus();
  await new Promise((done) => setTimeout(done, 200));
  const start = performance.now();
  field.value = value;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await new Promise((done) => new MutationObserver((_, observer) => {
    if (live.classList.contains("stale")) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(done));
  }).observe(live, { attributes: true }));
  const time = performance.now() - start;
  if (shown() === before) throw new Error("The result did not change.");
  return time;
}"""


def changing(page: Page, name: str, first: float, step: float) -> list[float]:
    return [page.evaluate(MEASURE, [name, first + step * n]) for n in range(CHANGES)]


def scenario_times(page: Page, scenario: str, name: str) -> list[float]:
    page.goto(f"/scenarios/{scenario}")
    page.goto(page.locator(".menu li a").first.get_attribute("href"))
    page.locator(".result summary").first.click()
    return changing(page, name, 6000, 500)


def assessment_times(page: Page) -> dict[str, list[float]]:
    values = dict(SUBSTANCE)
    for use, (scenario, inputs) in USES.items():
        values |= {f"use:{use}": scenario} | {f"{use}.{name}": x for name, x in inputs.items()}
    address = f"/assessment?{urlencode(values)}"
    page.goto(address)
    assert page.locator("#summary td:first-child button").count() == len(USES)
    times = {
        "five uses: a use's field": changing(page, "cleaning.Q_daily", 60, 10),
        "five uses: the substance's": changing(page, "PNEC_water", 0.005, 0.001),
    }
    page.locator("#summary td:first-child button").first.click()
    page.locator("#picked").wait_for()
    times["five uses: with a ratio's steps open"] = changing(page, "log_Kow", 1.4, 0.05)
    names = [f"{use}.{name}" for name in EMPTY for use in USES]
    first = []
    for name in names:
        page.goto(f"{address}&{urlencode({'view:focus': name})}")
        first.append(page.evaluate(MEASURE, [name, 3]))
    return times | {"five uses: the first key in an empty field": first}


def measure(address: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(base_url=address, viewport={"width": 1366, "height": 768})
        cases = {each: scenario_times(page, each, name) for each, name in SCENARIOS.items()}
        cases |= assessment_times(page)
    base = median(next(iter(cases.values())))
    print(f"{'':44} median   95th   ratio  within {TARGET_MS} ms")
    for title, times in cases.items():
        middle, high = median(times), quantiles(times, n=20, method="inclusive")[-1]
        within = sum(time <= TARGET_MS for time in times)
        print(
            f"{title:44} {middle:3.0f} ms {high:4.0f} ms {middle / base:6.1f}  "
            f"{within} of {len(times)}"
        )


if __name__ == "__main__":
    command = [sys.executable, "-m", "esdkit", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            measure(server.stdout.readline().split()[3])
        finally:
            server.terminate()
