// The sheet that follows the form. It is marked out of date the moment that anything changes.
import { placeFaults } from "./form.js";
import { announce, ask, byId, download, element, on, pause, say, showFaults, state, turns, verdictMark } from "./page.js";

const FORMATS = { ".html": "HTML", ".pdf": "PDF", ".docx": "Word", ".xlsx": "Excel", ".md": "Markdown", ".json": "JSON" };
const TYPING_PAUSE = 10;
const FIGURE_PAUSE = 600;
const newTurn = turns();
const detail = () => byId("detail").value;
const standing = (answer) => (answer.is_calculation ? say("Calculation") : verdictMark(answer.record.verdict));
let varied = "";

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

// The server escapes all text in `html`.
const parsed = html => element("template", { innerHTML: html }).content;

function show({ html, record, cautions = [] }) {
  showFaults(byId("cautions"), cautions.map(message => ({ message })));
  const [shown, fresh] = [byId("sheet"), parsed(html ?? "")];
  if (shown.firstElementChild && fresh.firstElementChild) patch(shown.firstElementChild, fresh.firstElementChild);
  else shown.replaceChildren(fresh);
  state.record = record ?? null;
  announce("record-changed");
}

export function markOutOfDate() {
  mark(false, false, say("Out of date: calculating…"));
  state.record = null;
  announce("record-changed");
  return newTurn();
}

export async function calculate(vary = "") {
  const isLatest = markOutOfDate();
  varied = vary;
  byId("back").hidden = !vary;
  await pause(TYPING_PAUSE);
  const answer = isLatest() && (await ask("sheet", { vary, detail: detail(), figures: Boolean(vary) }));
  if (!isLatest()) return;
  placeFaults(answer.faults ?? []);
  showFaults(byId("sheet-faults"), answer.faults ?? []);
  show(answer);
  if (answer.faults) return mark(false, false, say("No result: see the marked inputs"));
  mark(true, true, ...(vary ? [`${say("At the limit of")} ${vary}: `] : []), standing(answer));
  if (vary) return byId("sheet").scrollIntoView();
  await pause(FIGURE_PAUSE);
  const whole = isLatest() && (await ask("sheet", { detail: detail(), figures: true }));
  if (isLatest() && whole.html) patch(byId("sheet").firstElementChild, parsed(whole.html).firstElementChild);
}

export function showSaved(answer, name) {
  newTurn();
  showFaults(byId("sheet-faults"), []);
  show(answer);
  byId("back").hidden = false;
  mark(true, false, `${name}: `, answer.record ? standing(answer) : say(answer.verified ? "VERIFIED" : "NOT VERIFIED"));
}

byId("downloads").append(...Object.entries(FORMATS).map(([format, name]) =>
  element("button", { onclick: () => download("download", { format, vary: varied, detail: detail() }, byId("sheet-faults")) }, name)));
byId("detail").onchange = () => state.case.pack && calculate(varied);
byId("back").onclick = () => calculate();
on("case-changed", () => calculate());
on("limit-wanted", calculate);
