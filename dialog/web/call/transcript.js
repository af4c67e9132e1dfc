// The conversation as it is shown: what each side said, and what was understood.

const MOST_TURNS = 400;

const log = document.getElementById("log");
let awaiting = [];

export function clearTranscript() {
  log.replaceChildren();
  awaiting = [];
}

export function showCaller(text) {
  awaiting.push(addTurn("caller", "Vous : ", text));
}

export function showReply({ text, act, turn, summary, sources }) {
  // A greeting is turn 0, and a timer that rings has no turn: neither answers the caller.
  const asked = turn ? awaiting.shift() : null;
  if (asked && summary.length) annotate(asked, "Compris :", summary);
  else if (asked && act === "unknown") annotate(asked, "Pas compris", []);
  const reply = addTurn("line", "Causette : ", text);
  if (turn === 0) awaiting[0]?.before(reply); // a quick caller writes before the greeting comes
  if (sources.length) {
    annotate(reply, `${sources.length > 1 ? "Fiches" : "Fiche"} ${sources.join(", ")}`, []);
  }
}

export function forgetUnanswered() {
  awaiting = [];
}

function addTurn(side, speaker, text) {
  const turn = document.getElementById("turn").content.firstElementChild.cloneNode(true);
  turn.classList.add(side);
  turn.querySelector(".unseen").textContent = speaker;
  // A line must not begin with the mark that ends a sentence.
  turn.querySelector(".text").textContent = text.replace(/ (?=[?!:;»])|(?<=«) /g, "\u00a0");
  log.append(turn);
  if (log.children.length > MOST_TURNS) log.firstElementChild.remove();
  log.scrollTop = log.scrollHeight;
  return turn;
}

function annotate(turn, label, notes) {
  const list = turn.querySelector(".notes");
  for (const note of [label, ...notes]) {
    list.appendChild(document.createElement("li")).textContent = note;
  }
  list.hidden = false;
  log.scrollTop = log.scrollHeight;
}
