"""Times the page in Chromium, from a changed field to the frame that shows its new result.

python benchmarks/page.py
"""

import shutil
import subprocess
import sys
from statistics import median, quantiles

from playwright.sync_api import sync_playwright

CHANGES = 60
#: A scenario with the inputs of its first example, and the field to change.
CASES = {
    "pt13.emulsifiable": "Kow",
    "lubricants.automotive": "Q_annual",
    "prtr.facility": "Q_purchased[1]",
}
QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]

MEASURE = """async ([name, value]) => {
  const field = document.getElementsByName(name)[0], live = document.getElementById("live");
  const shown = () => document.querySelector(".result output").textContent, before = shown();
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
  if (shown() === before) throw new Error("The result did not change.");
  return performance.now() - start;
}"""


def measure(address: str) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        page = browser.new_page(base_url=address, viewport={"width": 1360, "height": 900})
        for scenario, name in CASES.items():
            page.goto(f"/scenarios/{scenario}")
            page.goto(page.locator(".menu li a").first.get_attribute("href"))
            page.locator(".result summary").first.click()
            times = [page.evaluate(MEASURE, [name, 6000 + 500 * n]) for n in range(CHANGES)]
            print(
                f"{scenario:24} median {median(times):3.0f} ms, "
                f"95th percentile {quantiles(times, n=20)[-1]:3.0f} ms"
            )


if __name__ == "__main__":
    command = [sys.executable, "-m", "esdkit", "serve", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            measure(server.stdout.readline().split()[3])
        finally:
            server.terminate()
