"""Uses the page of `engine view` in Chromium, as a reader would.

Usage: browser.py ENGINE [PICTURE.png]
"""

import os
import shutil
import sys
import tempfile
from pathlib import Path

from common import PROJECT, require, run
from playwright.sync_api import Page, expect, sync_playwright

EXAMPLES = PROJECT / "docs/examples"
MARKUP = "</script><img src=x onerror=alert(1)><b>Bold</b> <!-- & more"


def open_file(page: Page, engine: str, name: str) -> None:
    run(engine, "view", name, "-o", f"{name}.html")
    page.goto(Path(f"{name}.html").resolve().as_uri())


def read_a_bill_of_materials(page: Page, engine: str) -> None:
    Path("bom.csv").write_text((EXAMPLES / "bom.csv").read_text().replace("Impeller", MARKUP))
    run(engine, "run", EXAMPLES / "bom.yaml", "bom.csv", "--header", "name=D-12", "-o", "bom.xml")
    open_file(page, engine, "bom.xml")
    tree, details = page.locator("#contents"), page.locator("#details")
    expect(details).to_contain_text("D-12")

    expect(tree.get_by_text("300-0071")).to_be_hidden()
    tree.locator("summary", has_text="200-1180").get_by_text("Pump assembly").click()
    expect(tree.get_by_text(MARKUP)).to_be_visible()
    expect(page.locator("img, b")).to_have_count(0)

    tree.get_by_role("link", name="100-4410").click()
    expect(details.locator(".total", has_text="900-0412")).to_contain_text("× 32 Each")

    page.get_by_label("Search").fill("screw m4")
    expect(page.locator("#results .row")).to_have_count(1)
    page.locator("#results").get_by_role("link").click()
    expect(details.locator("h2")).to_contain_text("Screw, M4 x 12")
    details.get_by_role("link", name="200-1180").first.click()
    expect(details.locator("h2")).to_contain_text("Pump assembly")
    page.go_back()
    expect(details.locator("h2")).to_contain_text("Screw, M4 x 12")


def find_a_fault(page: Page, engine: str) -> None:
    text = Path("bom.xml").read_text().replace('<InitialContext uidRef="', '<InitialContext uidRef="gone', 1)
    Path("faulty.xml").write_text(text)
    open_file(page, engine, "faulty.xml")
    page.locator("#contents .row", has=page.locator(".mark.error")).get_by_role("link").click()
    expect(page.locator("#details h2")).to_contain_text("100-4410")
    expect(page.locator("#details .finding.error")).to_contain_text("gone")


def take_picture(page: Page, engine: str, picture: Path) -> None:
    run(engine, "run", EXAMPLES / "support.yaml", EXAMPLES / "support.xlsx", "-o", "support.xml")
    open_file(page, engine, "support.xml")
    for name in ("Boost pump", "Distribution"):
        page.locator("#contents summary").get_by_text(name).click()
    page.locator("#contents").get_by_role("link", name="PU-100").first.click()
    expect(page.locator("#details h2")).to_contain_text("Boost pump")
    page.screenshot(path=picture)


def main(engine: str, picture: Path) -> None:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-quic"])
        page = browser.new_page(viewport={"width": 1100, "height": 620})
        faults: list[str] = []
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("dialog", lambda dialog: faults.append(f"a script ran: {dialog.message}"))
        page.on("request", lambda request: None if request.url.endswith(".html") else faults.append(request.url))
        read_a_bill_of_materials(page, engine)
        find_a_fault(page, engine)
        take_picture(page, engine, picture)
        require(not faults, "\n".join(faults))
    print("the page opens, unfolds, searches and links in Chromium, and markup stays text")


if __name__ == "__main__":
    wanted = Path(sys.argv[2]).resolve() if sys.argv[2:] else Path("view.png")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        main(sys.argv[1], wanted)
