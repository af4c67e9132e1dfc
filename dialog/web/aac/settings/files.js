// Getting a file in and out. The system's file dialog cannot be worked with a switch,
// so the files of the server's exchange folder are offered as buttons too.

import { call, send } from "../core/api.js";
import { button, element } from "../core/dom.js";
import { grid, help, paged } from "../views/page.js";
import { ask } from "../views/prompt.js";
import { form } from "./controls.js";

const PAGE_SIZE = 8;

function browse(onFile, accept) {
  const input = element("input", { type: "file", accept, hidden: true });
  input.addEventListener("change", () => input.files.length && onFile(input.files[0]));
  input.click();
}

async function fetchFile(name) {
  const response = await send("GET", `exchange/${encodeURIComponent(name)}`);
  return new File([await response.blob()], name);
}

/** Resolves to a File, or to null. `kind` is "picture", "sound", "boards" or "backup". */
export async function askFile(title, kind) {
  const { folder, names } = await call("GET", `exchange?kind=${kind}`);
  // Tablets grey out extensions that they do not know, such as .obz.
  const accept = { picture: "image/*", sound: "audio/*" }[kind];
  const place = {};
  return ask((answer) => ({
    render() {
      const [shown, pager] = paged(names, PAGE_SIZE, place);
      const buttons = [
        button("Parcourir cet appareil…", () => browse(answer, accept), { class: "primary" }),
        ...shown.map((name) => button(name, async () => answer(await fetchFile(name)))),
      ];
      return form(title, [
        grid(buttons),
        pager,
        help(`Les fichiers déposés dans ${folder} s’affichent ici.`),
      ]);
    },
  }));
}

export async function download(path, name) {
  const address = URL.createObjectURL(await (await send("GET", path)).blob());
  element("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60000);
}
