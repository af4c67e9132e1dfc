// Ties the page to one call at a time.

import { Line } from "./line.js";
import { Loudspeaker, Microphone } from "./sound.js";
import { clearTranscript, forgetUnanswered, showCaller, showReply } from "./transcript.js";

const DOMAINS = {
  admin: ["Les démarches", "« J’ai perdu ma carte d’identité. »"],
  home: ["La maison", "« Éteins le salon dans dix minutes. »"],
};
const STATES = {
  connecting: "Connexion…",
  preparing: "Préparation de l’écoute…",
  hearing: "Je vous entends…",
  playing: "Causette parle",
  listening: "Je vous écoute",
  waiting: "À vous",
};
const PROBLEMS = {
  404: "Cet appel a expiré.",
  408: "Personne ne parlait plus.",
  503: "Causette ne peut pas le faire pour l’instant.",
};
const NO_SERVER = "Causette ne répond pas : le serveur est-il en marche ?";

const byId = (id) => document.getElementById(id);
const complain = (text) => (byId("problem").textContent = text);
let call = null;

function showOnly(...ids) {
  for (const id of ["start", "log", "controls", "hang-up", "ended"]) {
    byId(id).hidden = !ids.includes(id);
  }
}

class Call {
  microphone = new Microphone();
  ear = "off"; // then "opening", "preparing", "listening" and "hearing"

  constructor(domain) {
    const query = { domain, rate: this.microphone.context.sampleRate };
    this.line = new Line(query, {
      ready: ({ rate }) => {
        this.loudspeaker ??= new Loudspeaker(rate, () => this.refresh());
        this.tellHeadset();
        if (this.microphone.source) this.askToBeHeard();
        this.refresh();
      },
      listening: () => this.ear === "preparing" && this.setEar("listening"),
      speaking: () => {
        this.loudspeaker.stop();
        if (this.ear === "listening") this.setEar("hearing");
      },
      transcript: ({ text }) => {
        if (text) showCaller(text);
        if (this.ear === "hearing") this.setEar("listening");
      },
      reply: (reply) => {
        complain("");
        this.loudspeaker.stop();
        showReply(reply);
      },
      sound: (bytes) => this.loudspeaker.play(bytes),
      error: ({ status }) => this.onError(status),
      dropped: () => this.refresh(),
      closed: () => {
        if (!byId("problem").textContent) complain(NO_SERVER);
        this.end();
      },
    });
    this.refresh();
  }

  onError(status) {
    forgetUnanswered();
    if (this.ear === "preparing") {
      this.closeMicrophone();
      complain("L’écoute n’est pas disponible pour l’instant. Vous pouvez écrire.");
      return;
    }
    if (this.ear === "hearing") this.setEar("listening");
    complain(PROBLEMS[status] ?? "Cela n’a pas marché. Réessayez.");
  }

  refresh() {
    let state = this.ear in STATES ? this.ear : "waiting";
    if (this.loudspeaker?.isPlaying) state = "playing";
    if (!this.line.isReady) state = "connecting";
    byId("status").dataset.state = state;
    byId("status").textContent = STATES[state];
    byId("microphone").setAttribute("aria-pressed", this.ear !== "off");
  }

  setEar(ear) {
    this.ear = ear;
    this.refresh();
  }

  tellHeadset() {
    this.line.send({ type: "headset", on: byId("headset").checked });
  }

  hush() {
    this.loudspeaker?.stop();
    this.line.send({ type: "hush" });
  }

  askToBeHeard() {
    this.setEar("preparing");
    this.line.send({ type: "listen" });
  }

  async toggleMicrophone() {
    if (this.ear === "opening") return;
    if (this.ear !== "off") {
      this.closeMicrophone();
      return;
    }
    complain("");
    this.hush();
    this.setEar("opening");
    try {
      await this.microphone.open(this.onSound.bind(this), () => this.closeMicrophone());
      if (this.line.isOver) this.microphone.close();
      else this.askToBeHeard();
    } catch {
      this.closeMicrophone();
      complain(
        isSecureContext
          ? "Micro indisponible : autorisez-le dans le navigateur."
          : "Le navigateur ne donne le micro qu’à une page en https. Vous pouvez écrire.",
      );
    }
  }

  onSound(samples, level) {
    const isOwnVoice = this.loudspeaker?.isInTheRoom && !byId("headset").checked;
    const isHeard = ["listening", "hearing"].includes(this.ear) && !isOwnVoice;
    byId("microphone").style.setProperty("--level", isHeard ? level : 0);
    if (isHeard) this.line.send(samples);
  }

  closeMicrophone() {
    this.microphone.close();
    this.line.send({ type: "end" });
    this.setEar("off");
  }

  end() {
    this.line.hangUp();
    this.closeMicrophone();
    this.microphone.context.close();
    this.loudspeaker?.close();
    call = null;
    showOnly("log", "ended");
    byId("log").scrollTop = byId("log").scrollHeight;
    byId("again").focus();
  }
}

function offer(domain) {
  const isKnown = Object.hasOwn(DOMAINS, domain);
  const [name, example] = isKnown ? DOMAINS[domain] : [domain, ""];
  const button = byId("domain").content.firstElementChild.cloneNode(true);
  button.querySelector("use").setAttribute("href", `../icons.svg#${isKnown ? domain : "call"}`);
  button.querySelector("strong").textContent = name;
  button.querySelector("small").textContent = example;
  button.onclick = () => {
    clearTranscript();
    byId("subject").textContent = name;
    showOnly("log", "controls", "hang-up");
    call = new Call(domain);
    byId("text").focus();
  };
  return button;
}

byId("compose").onsubmit = (event) => {
  event.preventDefault();
  const text = byId("text").value.trim();
  if (!text) return;
  byId("text").value = "";
  call.hush();
  showCaller(text);
  call.line.say(text);
};
byId("microphone").onclick = () => call.toggleMicrophone();
byId("headset").onchange = () => call.tellHeadset();
byId("hang-up").onclick = () => call.end();
byId("again").onclick = () => {
  complain("");
  byId("subject").textContent = "";
  showOnly("start");
  byId("domains").firstElementChild.focus();
};
addEventListener("keydown", ({ key }) => key === "Escape" && call?.hush());
addEventListener("pagehide", () => call?.end());

try {
  const domains = await (await fetch("../api/domains")).json();
  byId("domains").replaceChildren(...domains.map(offer));
} catch {
  complain(NO_SERVER);
}
