// Runs in the communicator's page: writes a sentence with two switches, as a user who makes no
// mistake and takes a suggested word as soon as it is shown. It only reads the screen and presses,
// resting `restMs` before each choice.
async ([target, restMs]) => {
  const { complete } = await import("./message/editing.js");
  const { clear } = await import("./message/message.js");
  const strip = document.getElementById("strip");
  const all = (selector) => [...document.querySelectorAll(selector)];
  const written = () => document.getElementById("text").value.toLowerCase();
  const result = { steps: 0, presses: 0, delays: [] };

  function press(key) {
    for (const type of ["keydown", "keyup"]) {
      document.body.dispatchEvent(new KeyboardEvent(type, { key, bubbles: true }));
    }
  }

  async function suggestionsDrawn() {
    await null;
    while (strip.getAttribute("aria-busy") === "true") {
      await new Promise((resolve) => {
        const observer = new MutationObserver(() => resolve(observer.disconnect()));
        observer.observe(strip, { attributes: true });
      });
    }
  }

  /** Each highlight that is shown is a step, the one that is chosen included. */
  async function choose(button) {
    const before = written();
    for (let isChosen = false; !isChosen; result.steps += 1) {
      if (result.steps > 100 * target.length) throw new Error(`stuck on "${target}" at "${before}"`);
      isChosen = button.matches("[data-scan]");
      const isWanted = isChosen || button.matches("[data-scan=row] *");
      if (isChosen && restMs) await new Promise((resolve) => setTimeout(resolve, restMs));
      const start = performance.now();
      press(isWanted ? " " : "Enter");
      result.presses += isWanted;
      if (!isChosen) continue;
      await suggestionsDrawn();
      strip.getBoundingClientRect(); // the delay includes laying the page out
      if (written() !== before) result.delays.push(performance.now() - start);
    }
  }

  /** How much of the target a text covers. An automatic space goes away before a mark. */
  function progress(text) {
    if (`${target} `.startsWith(text)) return text.length;
    const bare = text.trimEnd();
    return target.startsWith(bare) && /[.,'-]/.test(target[bare.length]) ? bare.length : -1;
  }

  function stepsTo(button) {
    const rows = all("#strip [data-row], #view [data-row]").filter((row) => row.querySelector("button"));
    const row = button.closest("[data-row]");
    return rows.indexOf(row) + [...row.querySelectorAll("button")].indexOf(button) + 2;
  }

  function nextButton() {
    const done = progress(written());
    const gain = (button) => progress(complete(written(), button.textContent).toLowerCase()) - done;
    const words = all("#choices button").filter((button) => gain(button) > 0);
    const [word] = words.sort((a, b) => gain(b) - gain(a));
    if (word && gain(word) > 1) return word;
    const character = /^ [?!]/.test(target.slice(done)) ? target[done + 1] : target[done];
    const keys = [word, ...all("[data-key]").filter((key) => key.dataset.key === character)];
    const [key] = keys.filter(Boolean).sort((a, b) => stepsTo(a) - stepsTo(b));
    return key ?? all(".key.command").find((command) => /123|abc/.test(command.textContent));
  }

  clear();
  await suggestionsDrawn();
  while (written().trimEnd() !== target) await choose(nextButton());
  return result;
}
