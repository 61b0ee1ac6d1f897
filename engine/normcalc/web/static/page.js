// What all parts of the page share: its state, its events, and building elements.
import { UKRAINIAN } from "./ukrainian.js";

// `work` is all that the user has typed for one case, and is what the browser keeps.
export const state = {
  lang: "en",
  tab: "calculate",
  work: newWork(emptyCase("")),
  letterhead: {},
  form: null,
  record: null,
  get case() {
    return this.work.case;
  },
};

export function newWork(stated) {
  return { id: crypto.randomUUID(), case: stated, unlisted: [], amendment: {}, explore: {}, batch: {}, file: null, isEdited: false };
}

export function emptyCase(pack) {
  return { pack, editions: [], title_block: {}, inputs: {}, files: {} };
}

export const byId = (id) => document.getElementById(id);
export const say = (text) => (state.lang === "uk" && UKRAINIAN[text]) || text;
export const announce = (name, detail) => document.dispatchEvent(new CustomEvent(name, { detail }));
export const on = (name, listener) => document.addEventListener(name, (event) => listener(event.detail));

// Children are appended as text or nodes, never parsed, so text from packs and cases stays text.
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  for (const [key, value] of Object.entries(properties)) {
    if (key.includes("-")) made.setAttribute(key, value);
    else made[key] = value;
  }
  made.append(...children.flat().filter((child) => child || child === 0));
  return made;
}

export function fillOptions(select, pairs, chosen = "") {
  select.replaceChildren(...pairs.map(([value, text]) => element("option", { value }, text)));
  select.value = pairs.some(([value]) => value === chosen) ? chosen : (pairs[0]?.[0] ?? "");
}

export function grid(headings, rows) {
  const head = element("thead", {}, element("tr", {}, headings.map((text) => element("th", { scope: "col" }, text))));
  return element("table", { className: "grid" }, head, element("tbody", {}, rows));
}

export function verdictMark(verdict) {
  const [sign, word] = { pass: ["✓", "PASS"], fail: ["✗", "FAIL"], error: ["⚠", "REFUSED"], warn: ["⚠", "WARNING"] }[verdict] ?? ["?", "NOT ASSESSED"];
  return element("span", { className: `verdict ${verdict}` }, `${sign} ${say(word)}`);
}

export function showFaults(target, faults) {
  target.replaceChildren(...faults.map((fault) => element("p", {}, [fault.message, fault.hint].filter(Boolean).join("\n"))));
}

// The server escapes all text in `html`.
export function parsed(html) {
  const { content } = element("template", { innerHTML: html });
  // A screen reader takes a formula whole, so its symbols are links for the mouse alone.
  for (const link of content.querySelectorAll("a[href^='#']")) {
    link.dataset.to = link.getAttribute("href").slice(1);
    if (link.closest("math")) link.removeAttribute("href");
  }
  for (const box of content.querySelectorAll(".equation, .table")) box.tabIndex = 0;
  return content;
}

export const figure = ({ url, alt, caption }) => element("figure", {}, element("img", { src: url, alt }), element("figcaption", {}, caption));

// A box that scrolls must be within reach of the keyboard.
export const scrolling = (label, ...children) => element("div", { className: "scrolls", tabIndex: 0, role: "group", "aria-label": label }, ...children);

export const inputNamed = (name) => state.form.inputs.find((field) => field.name === name);

export const titled = (field) => (field.title ? `${field.title} (${field.name})` : field.name);

// Each call starts a new turn, and returns a test of whether that turn is still the latest.
export function turns() {
  let latest = 0;
  return () => {
    const mine = ++latest;
    return () => mine === latest;
  };
}

export const pause = (milliseconds) => new Promise((resume) => setTimeout(resume, milliseconds));

export function onFiles(input, listener) {
  const encoded = (file) => new Promise((done) => {
    const reader = new FileReader();
    reader.onloadend = () => done({ name: file.name, data: reader.result?.split("base64,")[1] ?? "" });
    reader.readAsDataURL(file);
  });
  input.addEventListener("change", async () => {
    const files = await Promise.all([...input.files].map(encoded));
    input.value = "";
    if (files.length) listener(files);
  });
}
