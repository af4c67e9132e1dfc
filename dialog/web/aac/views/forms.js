// Other ways to say it: the row's other readings, and the last word's conjugation or plural.

import { call } from "../core/api.js";
import { button, element, row } from "../core/dom.js";
import { back, currentView, open } from "../core/screen.js";
import { lastWord, replaceLastWord } from "../message/editing.js";
import { draft, edit, labelOf, setRow } from "../message/message.js";
import { predicted, whenPredicted } from "../message/prediction.js";
import { help, page } from "./page.js";

function useForm(form) {
  if (!draft.row.length) return edit({ before: replaceLastWord(draft.before, form) });
  const last = draft.row.at(-1);
  // The grammar makes "se" agree with the subject, as long as it is still there.
  const text = /^(se |s')/.test(labelOf(last)) ? `se ${form}` : "";
  setRow([...draft.row.slice(0, -1), { ...last, label: form, text }]);
}

function choice(label, action, options) {
  return button(label, () => [action, back].forEach((step) => step()), options);
}

function readings() {
  if (!draft.row.length) return [];
  return predicted.sentences.map((sentence) => {
    const options = { class: "wide", pressed: sentence === draft.sentence };
    return row([choice(sentence, () => edit({ sentence }), options)], { class: "line" });
  });
}

function formsRow({ title, forms }) {
  const buttons = forms.map(({ label, form }) => choice(label, () => useForm(form)));
  return row([element("span", { class: "name" }, title), ...buttons], {
    name: title,
    class: "chips forms",
  });
}

async function render() {
  await whenPredicted();
  const word = draft.row.length ? labelOf(draft.row.at(-1)) : lastWord(draft.before);
  const groups = word ? await call("POST", "forms", { text: word }) : [];
  const content = [...readings(), ...groups.map(formsRow)];
  const advice =
    "Écrivez un mot ou choisissez des pictogrammes : leurs autres formes s’affichent ici.";
  return page("Autres formes", content.length ? content : [help(advice)]);
}

export function openForms() {
  return currentView().render === render ? back() : open({ render });
}
