// Lists the routes of openapi.json, each with its fields and a form that tries it.

const api = await (await fetch("../openapi.json")).json();

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const resolved = (schema) =>
  schema.$ref ? api.components.schemas[schema.$ref.split("/").pop()] : schema;
const optionsOf = (schema) =>
  (schema.anyOf ?? [schema]).map(resolved).filter(({ type }) => type !== "null");
const withCode = (text) =>
  text.split("`").map((part, index) => (index % 2 ? element("code", {}, part) : part));

function kindOf(schema) {
  return optionsOf(schema)
    .map(({ type, enum: values, minimum, maximum, maxLength }) => {
      if (values) return values.join(", ");
      if (maximum !== undefined) return `${type} from ${minimum} to ${maximum}`;
      return maxLength ? `${type}, up to ${maxLength} characters` : type;
    })
    .join(" or ");
}

function fieldTable({ properties, required = [] }) {
  const rows = Object.entries(properties).map(([name, field]) => {
    const preset = field.default == null ? "" : `Default: ${field.default}.`;
    const notes = [required.includes(name) ? "Required." : preset, field.description ?? ""];
    const cells = [element("code", {}, name), kindOf(field), notes.join(" ")];
    return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)));
  });
  return element("table", {}, ...rows);
}

function exampleOf({ properties }) {
  const shown = Object.entries(properties).filter(([, field]) => field.examples);
  return JSON.stringify(Object.fromEntries(shown.map(([name, field]) => [name, field.examples[0]])));
}

async function shown(response) {
  const type = response.headers.get("Content-Type") ?? "";
  if (type.startsWith("audio/")) {
    const sound = await response.arrayBuffer();
    const summary = `${type}, ${sound.byteLength} bytes`;
    await play(sound).catch(() => {}); // pcm has no header to decode it by
    return summary;
  }
  return type.includes("json") ? JSON.stringify(await response.json(), null, 2) : response.text();
}

let speakers;
async function play(sound) {
  speakers ??= new AudioContext();
  const source = new AudioBufferSourceNode(speakers, { buffer: await speakers.decodeAudioData(sound) });
  source.connect(speakers.destination);
  source.start();
}

function trial(path, method, { parameters = [], requestBody }) {
  const form = element("form", {});
  const ask = (name, field) => form.appendChild(element("label", {}, name, field)).lastChild;
  const json = requestBody?.content["application/json"];
  const [schema] = json ? optionsOf(json.schema) : [];
  if (schema) form.append(fieldTable(schema));
  const inputs = parameters.map(({ name, required }) => ask(name, element("input", { required })));
  const text = schema && ask("Body", element("textarea", { value: exampleOf(schema), rows: 2 }));
  const file = requestBody && !json && ask("File", element("input", { type: "file" }));
  const output = element("output", {});
  form.append(element("button", { className: "primary" }, "Send"), output);
  form.onsubmit = async (event) => {
    event.preventDefault();
    const query = new URLSearchParams();
    let address = `..${path}`;
    parameters.forEach(({ name, in: place }, index) => {
      const { value } = inputs[index];
      if (place === "path") address = address.replace(`{${name}}`, encodeURIComponent(value));
      else if (value) query.set(name, value);
    });
    const headers = text ? { "Content-Type": "application/json" } : {};
    const body = text?.value ?? file?.files?.[0];
    const result = await fetch(`${address}?${query}`, { method, headers, body }).then(
      async (response) => `${response.status}\n${await shown(response)}`,
      (error) => error.message,
    );
    output.replaceChildren(element("pre", {}, result));
  };
  return form;
}

const main = document.querySelector("main");
document.getElementById("description").append(...withCode(api.info.description));
let heading;
for (const [path, methods] of Object.entries(api.paths)) {
  for (const [name, route] of Object.entries(methods)) {
    if (route.tags[0] !== heading) main.append(element("h2", {}, (heading = route.tags[0])));
    const method = name.toUpperCase();
    const title = [element("b", {}, method), element("code", {}, path)];
    const about = element("span", {}, ...withCode(route.description ?? ""));
    const summary = element("summary", {}, ...title, about);
    main.append(element("details", {}, summary, trial(path, method, route)));
  }
}
