import pytest
from playwright.sync_api import expect

from dialog.aac.preferences import Preferences
from dialog.aac.store import Store
from tests.browser import chromium, live_server, new_page  # noqa: F401

SCAN_MS = 1000
MOST_STEPS = 80

# Notes each sound that the page starts, and each word that it highlights.
WITNESS = """
window.witness = { voices: [], tones: [], marks: [] };
const { start } = AudioBufferSourceNode.prototype;
AudioBufferSourceNode.prototype.start = function (...args) {
  const peak = this.buffer.getChannelData(0).reduce((a, b) => Math.max(a, b), 0);
  witness.voices.push({ seconds: this.buffer.duration, peak, pan: this.pan });
  return start.apply(this, args);
};
const { connect } = AudioNode.prototype;
AudioNode.prototype.connect = function (target) {
  this.pan ??= target.pan?.value ?? 0;
  return connect.call(this, target);
};
const startTone = OscillatorNode.prototype.start;
OscillatorNode.prototype.start = function (...args) {
  witness.tones.push(this.frequency.value);
  return startTone.apply(this, args);
};
new MutationObserver(() => {
  const word = document.querySelector("mark")?.textContent;
  if (word && word !== witness.marks.at(-1)) witness.marks.push(word);
}).observe(document, { childList: true, subtree: true });
"""

# A busy machine, or a clock that a test winds on, must not pass for a lost server.
NO_DEADLINES = "AbortSignal.timeout = () => new AbortController().signal;"


class Communicator:
    """The page, worked as its users work it."""

    def __init__(self, page):
        self.page = page
        self.text = page.locator("#text")
        self.shown = page.locator("#shown")
        self.notice = page.locator("#notice")
        self.said = []
        page.on("request", self._note_speech)

    def _note_speech(self, request):
        if request.url.endswith("/speech"):
            self.said.append(request.post_data_json["text"])

    def settle(self):
        expect(self.page.locator("body[data-ready] #strip[aria-busy=false]")).to_be_attached()

    def button(self, name, within="main"):
        return self.page.locator(within).get_by_role("button", name=name, exact=True).last

    def setting(self, name, option):
        group = self.page.get_by_role("group", name=name, exact=True)
        return group.get_by_role("button", name=option)

    def press(self, *names, within="main"):
        for name in names:
            self.button(name, within).click()

    def answer(self, text):
        """Fills in the open prompt."""
        expect(self.button("Valider")).to_be_visible()
        self.text.fill(text)
        self.press("Valider")

    def wait_for(self, condition):
        """Polls from outside: the page's own clock may be stopped."""
        for _ in range(600):
            if self.page.evaluate(condition):
                return
            self.page.wait_for_timeout(100)
        pytest.fail(f"never true: {condition}")

    def step(self):
        self.page.clock.run_for(SCAN_MS)

    def scan_to(self, target, step=None):
        """Waits for the highlight and presses the switch, until `target` is chosen."""
        target = self.button(target) if isinstance(target, str) else target
        self.settle()
        for _ in range(MOST_STEPS):
            is_lit, is_in_row = target.evaluate(
                "node => [node.matches('[data-scan]'), node.matches('[data-scan=row] *')]"
            )
            if is_lit or is_in_row:
                self.page.keyboard.press("Space")
            else:
                (step or self.step)()
            if is_lit:
                return
        pytest.fail(f"the highlight never came to {target}")


@pytest.fixture
def store(live_server):  # noqa: F811
    opened = Store()
    yield opened
    opened.close()


@pytest.fixture
def communicator(live_server, new_page, store):  # noqa: F811
    """Opens the page with these preferences. With `still`, time moves only when a test moves it."""

    def open_page(*flags, still=False, deadlines=False, context=None, **preferences):
        timing = {"scan_ms": SCAN_MS, "scan_pause_ms": 0}
        store.set_preferences(1, Preferences(**{**timing, **preferences}))
        page = new_page(*flags, **(context or {}))
        page.add_init_script(WITNESS)
        if still:
            page.clock.install(time=0)
            page.clock.pause_at(3600)
        if not deadlines:
            page.add_init_script(NO_DEADLINES)  # after the clock's own script
        app = Communicator(page)
        page.goto(f"{live_server.url}/aac/")
        app.settle()
        return app

    return open_page
