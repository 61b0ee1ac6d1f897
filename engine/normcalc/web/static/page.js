// What all parts of the page share: its state, building elements, and asking the server.
import { UKRAINIAN } from "./ukrainian.js";

export const state = { lang: "en", tab: "calculate", case: emptyCase(""), form: null, record: null };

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

async function post(action, body) {
  try {
    const request = { method: "POST", headers: { "Content-Type": "application/json" } };
    const response = await fetch(`api/${action}`, { ...request, body: JSON.stringify({ lang: state.lang, case: state.case, ...body }) });
    return response.ok ? { response } : await response.json();
  } catch {
    return { faults: [{ message: say("The workbench does not answer. Is it still running, and is the file under 30 MB?") }] };
  }
}

// The answer, or an object with `faults`.
export async function ask(action, body = {}) {
  const { response, faults } = await post(action, body);
  return response ? response.json() : { faults };
}

export async function download(action, body, faultsGoTo) {
  const { response, faults = [] } = await post(action, body);
  showFaults(faultsGoTo, faults);
  if (!response) return;
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const link = element("a", { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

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
