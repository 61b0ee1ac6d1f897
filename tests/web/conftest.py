import pytest
from playwright.sync_api import expect

from browsing import chromium, workbench

expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def served():
    with chromium() as browser, workbench() as address:
        yield browser, address


@pytest.fixture
def start(served):
    """The start page, in a browser that has kept nothing."""
    browser, address = served
    page, errors, requests = browser.new_page(viewport={"width": 1366, "height": 768}), [], []
    page.set_default_timeout(60_000)
    page.on("pageerror", lambda error: errors.append(error))
    page.on("request", lambda request: requests.append(request.url))
    page.goto(address)
    expect(page.locator("#start")).to_be_visible()
    yield page
    assert not errors
    assert all(url.startswith((address, "data:", "blob:")) for url in requests)
    page.close()


@pytest.fixture
def page(start):
    start.select_option("#example", label="Four-axle wagon at 80 km/h in a curve")
    expect(start.locator("#status")).to_have_text("✓ PASS")
    return start
