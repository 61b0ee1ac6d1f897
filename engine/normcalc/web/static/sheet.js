// The sheet that follows the form. It is marked out of date the moment that anything changes.
import { placeFaults } from "./form.js";
import { hideDraft, showDraft } from "./needed.js";
import { announce, byId, element, on, parsed, pause, say, showFaults, state, turns, verdictMark } from "./page.js";
import { ask, askLong, cancel, download } from "./server.js";

const FORMATS = { ".html": "HTML", ".pdf": "PDF", ".docx": "Word", ".xlsx": "Excel", ".md": "Markdown", ".json": "JSON" };
const TYPING_PAUSE = 10;
const FIGURE_PAUSE = 600;
const newTurn = turns();
const detail = () => byId("detail").value;
const standing = (answer) => (answer.is_calculation ? say("Calculation") : verdictMark(answer.record.verdict));
// Whether the view is of some file, and not of the case in the form.
let isOfFile = false;

function mark(isCurrent, canDownload, ...status) {
  byId("sheet").classList.toggle("stale", !isCurrent);
  byId("sheet").inert = !isCurrent;
  byId("status").replaceChildren(...status);
  for (const button of byId("downloads").children) button.disabled = !canDownload;
}

// Laying out formulas takes longer than computing them, so the blocks that are the same stay where they are.
function patch(article, fresh) {
  const spare = new Map();
  for (const block of article.children) spare.set(block.outerHTML, [...(spare.get(block.outerHTML) ?? []), block]);
  const blocks = [...fresh.children].map(block => spare.get(block.outerHTML)?.shift() ?? block);
  for (const block of [...spare.values()].flat()) block.remove();
  article.lang = fresh.lang;
  blocks.forEach((block, place) => block === article.children[place] || article.insertBefore(block, article.children[place] ?? null));
}

function show({ html, record, cautions = [] }) {
  showFaults(byId("cautions"), cautions.map(message => ({ message })));
  const [shown, fresh] = [byId("sheet"), parsed(html ?? "")];
  if (shown.firstElementChild && fresh.firstElementChild) patch(shown.firstElementChild, fresh.firstElementChild);
  else shown.replaceChildren(fresh);
  state.record = record ?? null;
  announce("record-changed");
}

export function markOutOfDate() {
  cancel("sheet");
  isOfFile = false;
  mark(false, false, say("Out of date: calculating…"));
  state.record = null;
  announce("record-changed");
  return newTurn();
}

// `limit` names the input to vary, and perhaps a step.
export async function calculate(limit) {
  const vary = limit?.vary;
  if (!state.case.pack) return showNothing("", "Choose a method or an example.");
  const isLatest = markOutOfDate();
  state.work.limit = limit;
  byId("back").hidden = !vary;
  byId("subject").textContent = `${say("The case in the form")}, ${state.case.pack}`;
  await pause(TYPING_PAUSE);
  const answer = isLatest() && state.form && (await askLong("sheet", "sheet", { ...limit, detail: detail(), figures: Boolean(vary) }));
  if (!answer || !isLatest()) return;
  const wrong = (answer.faults ?? []).filter((fault) => !fault.missing?.length);
  placeFaults(answer.faults ?? []);
  showFaults(byId("sheet-faults"), wrong);
  show(answer);
  if (answer.faults) {
    byId("back").hidden = !vary && !answer.isCancelled;
    mark(false, false, say(wrong.length ? "No result" : "No result yet"));
    return showDraft();
  }
  hideDraft();
  mark(true, true, ...(vary ? [`${say("At the limit of")} ${vary}: `] : []), standing(answer));
  if (vary) return byId("sheet").scrollIntoView();
  await pause(FIGURE_PAUSE);
  const whole = isLatest() && (await ask("sheet", { detail: detail(), figures: true, letterhead: state.letterhead }));
  if (isLatest() && whole.html) patch(byId("sheet").firstElementChild, parsed(whole.html).firstElementChild);
}

function showFile(name, answer, status) {
  cancel("sheet");
  isOfFile = Boolean(name);
  hideDraft();
  showFaults(byId("sheet-faults"), answer.faults ?? []);
  show(answer);
  byId("subject").textContent = name;
  byId("back").hidden = !name;
  mark(true, false, status);
  return newTurn();
}

// No verdict stays on show. Returns a test of whether the user has asked for nothing else since.
export function showNothing(name, status, faults = []) {
  showFaults(byId("start-faults"), faults.map((fault) => ({ ...fault, message: `${name}: ${fault.message}` })));
  return showFile(name, { faults }, say(status));
}

export function showSaved(answer, name) {
  showFile(name, answer, answer.record ? standing(answer) : say(answer.verified ? "VERIFIED" : "NOT VERIFIED"));
}

byId("downloads").append(...Object.entries(FORMATS).map(([format, name]) =>
  element("button", { onclick: () => download("download", { format, ...state.work.limit, detail: detail() }, byId("sheet-faults")) }, name)));
byId("detail").onchange = () => isOfFile || calculate(state.work.limit);
byId("back").onclick = () => calculate();
on("case-changed", () => calculate());
on("limit-wanted", (vary) => calculate({ vary }));
on("letterhead-changed", () => calculate(state.work.limit));
// The verdict of a verified file never stands beside the form of another case.
on("tab-changed", () => isOfFile && state.tab !== "trace" && calculate());
