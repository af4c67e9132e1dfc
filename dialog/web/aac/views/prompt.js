// Questions to the user. Text is entered with the communicator's own keyboard, so that every
// setting can be changed with a switch or the eyes, as well as typed or pasted.

import { button, byId, element, row } from "../core/dom.js";
import { setNotice } from "../core/notice.js";
import { back, open } from "../core/screen.js";
import { borrow, fullText, giveBack } from "../message/message.js";
import { keyboard, resetKeyboard } from "./keyboard.js";
import { grid, help, page } from "./page.js";

/** Opens a view, and resolves to its answer, or to null if the user leaves it any other way. */
export function ask(makeView) {
  return new Promise((resolve) => {
    let result = null;
    const view = makeView((answer) => {
      result = answer;
      back();
    });
    const leave = () => {
      view.leave?.();
      resolve(result);
    };
    open({ ...view, leave });
  });
}

function labelBar(question, isSecret) {
  setNotice("passing", null);
  setNotice("prompt", question && `${question} :`, "prompt");
  byId("text").setAttribute("aria-label", question ?? "Message");
  byId("text").placeholder = question ? "" : "Votre message";
  byId("text").classList.toggle("secret", isSecret);
}

export function askText(question, { value = "", isSecret = false, isDigits = false } = {}) {
  borrow(value);
  labelBar(question, isSecret);
  resetKeyboard({ symbols: isDigits });
  byId("text").focus();
  return ask((answer) => {
    const confirm = () => answer(fullText());
    const controls = () => [
      button("Valider", confirm, { icon: "check", class: "primary" }),
      button("Abandonner", back, { icon: "close" }),
    ];
    return {
      strip: isSecret ? null : "words",
      confirm,
      render: () =>
        element("div", { class: "prompt" }, keyboard(), row(controls(), { class: "line even" })),
      leave() {
        labelBar(null, false);
        giveBack();
      },
    };
  });
}

/** `options` are [label, value] pairs. */
export function askChoice(question, options, advice) {
  return ask((answer) => ({
    render() {
      const buttons = options.map(([label, value]) => button(label, () => answer(value)));
      return page(question, [advice && help(advice), grid(buttons)], { isForm: true });
    },
  }));
}

/** The safe answer comes first, where a stray press would land. */
export function confirm(question, action, advice) {
  return askChoice(
    question,
    [
      ["Non, ne rien changer", false],
      [action, true],
    ],
    advice,
  );
}
