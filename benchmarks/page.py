"""Times the page in Chromium, from a changed field to the frame that shows its new result.

    python benchmarks/page.py

A busy machine lengthens the wait, but hardly the processor time. The ratio is of that, to the first
case's.
"""

import shutil
import subprocess
import sys
from dataclasses import dataclass
from statistics import median, quantiles
from urllib.parse import urlencode

import psutil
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

MEASURE = """async ([name, value, pause]) => {
  const field = document.getElementsByName(name)[0], live = document.getElementById("live");
  const shown = () => live.textContent, before = shown();
  field.focus();
  await new Promise((done) => setTimeout(done, pause));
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


@dataclass(frozen=True)
class Change:
    """In ms: until the result shows, and the processor time of the server and the page."""

    waited: float
    processor: float


class Stopwatch:
    def __init__(self, page: Page, server: psutil.Process) -> None:
        self.page, self._server = page, server
        self._browser = page.context.new_cdp_session(page)
        self._browser.send("Performance.enable", {"timeDomain": "threadTicks"})

    def change(self, name: str, value: float | str, pause: int = 200) -> Change:
        """`pause` is the time in ms from entering the field to changing it."""
        before = self._processor_time()
        waited = self.page.evaluate(MEASURE, [name, value, pause])
        return Change(waited, 1000 * (self._processor_time() - before))

    def changes(self, name: str, first: float, step: float) -> list[Change]:
        return [self.change(name, first + step * n) for n in range(CHANGES)]

    def _processor_time(self) -> float:
        metrics = self._browser.send("Performance.getMetrics")["metrics"]
        in_page = next(each["value"] for each in metrics if each["name"] == "TaskDuration")
        return in_page + sum(self._server.cpu_times()[:2])


def scenario_changes(watch: Stopwatch, scenario: str, name: str) -> list[Change]:
    page = watch.page
    page.goto(f"/scenarios/{scenario}")
    page.goto(page.locator(".menu li a").first.get_attribute("href"))
    page.locator(".result summary").first.click()
    return watch.changes(name, 6000, 500)


def assessment_changes(watch: Stopwatch) -> dict[str, list[Change]]:
    page, values = watch.page, dict(SUBSTANCE)
    for use, (scenario, inputs) in USES.items():
        values |= {f"use:{use}": scenario} | {f"{use}.{name}": x for name, x in inputs.items()}
    address = f"/assessment?{urlencode(values)}"
    page.goto(address)
    highest = page.locator("#summary td:first-child button")
    assert highest.count() == len(USES)
    found = {
        "five uses: a use's field": watch.changes("cleaning.Q_daily", 60, 10),
        "five uses: the substance's": watch.changes("PNEC_water", 0.005, 0.001),
    }
    highest.first.click()
    page.locator("#picked").wait_for()
    found["five uses: with a ratio's steps open"] = watch.changes("log_Kow", 1.4, 0.05)
    first = []
    for name in (f"{use}.{name}" for name in EMPTY for use in USES):
        page.goto(f"{address}&{urlencode({'view:focus': name})}")
        first.append(watch.change(name, 3, pause=500))
    found["five uses: the first key in an empty field"] = first
    options = page.locator('[name="emulsion.process"] option:not([selected])').all()
    choices = filter(None, [option.get_attribute("value") for option in options])
    found["five uses: a new choice in a pick-list"] = [
        watch.change("emulsion.process", choice) for choice in choices
    ]
    return found


def measure(address: str, server: psutil.Process) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(base_url=address, viewport={"width": 1366, "height": 768})
        watch = Stopwatch(page, server)
        cases = {each: scenario_changes(watch, each, name) for each, name in SCENARIOS.items()}
        cases |= assessment_changes(watch)
    processor = {title: median(each.processor for each in own) for title, own in cases.items()}
    base = next(iter(processor.values()))
    print(f"{'':44}  median     95th  processor  ratio  within {TARGET_MS} ms")
    for title, changes in cases.items():
        times = [change.waited for change in changes]
        high = quantiles(times, n=20, method="inclusive")[-1]
        print(
            f"{title:44} {median(times):4.0f} ms  {high:4.0f} ms  {processor[title]:6.0f} ms  "
            f"{processor[title] / base:5.1f}  {sum(t <= TARGET_MS for t in times)} of {len(times)}"
        )


if __name__ == "__main__":
    command = [sys.executable, "-m", "esdkit", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            measure(server.stdout.readline().split()[3], psutil.Process(server.pid))
        finally:
            server.terminate()
