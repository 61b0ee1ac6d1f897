// The sheet that follows the form. It is marked out of date the moment that anything changes.
import { placeFaults } from "./form.js";
import { announce, ask, byId, download, element, on, pause, say, showFaults, state, turns, verdictMark } from "./page.js";

const FORMATS = { ".html": "HTML", ".pdf": "PDF", ".docx": "Word", ".xlsx": "Excel", ".md": "Markdown", ".json": "JSON" };
const TYPING_PAUSE = 30;
const FIGURE_PAUSE = 600;
const newTurn = turns();
let varied = "";

function mark(isCurrent, canDownload, ...status) {
  byId("sheet").classList.toggle("stale", !isCurrent);
  byId("sheet").inert = !isCurrent;
  byId("status").replaceChildren(...status);
  for (const button of byId("downloads").children) button.disabled = !canDownload;
}

// The server escapes all text in `html`.
function show({ html, record }) {
  byId("sheet").innerHTML = html ?? "";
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
  const answer = isLatest() && (await ask("sheet", { vary, figures: Boolean(vary) }));
  if (!isLatest()) return;
  placeFaults(answer.faults ?? []);
  showFaults(byId("sheet-faults"), answer.faults ?? []);
  show(answer);
  if (answer.faults) return mark(false, false, say("No result: see the marked inputs"));
  mark(true, true, ...(vary ? [`${say("At the limit of")} ${vary}: `] : []), verdictMark(answer.record.verdict));
  if (vary) return byId("sheet").scrollIntoView();
  await pause(FIGURE_PAUSE);
  const whole = isLatest() && (await ask("sheet", { figures: true }));
  if (isLatest() && whole.html) addFigures(whole.html);
}

// Only the figures are put in, so that the reader keeps their place and their focus.
function addFigures(html) {
  const template = element("template", { innerHTML: html });
  const figures = [...template.content.querySelectorAll("figure")];
  if (!figures.length) return;
  const heading = figures[0].previousElementSibling;
  const sheet = byId("sheet").firstElementChild;
  sheet.children[[...heading.parentNode.children].indexOf(heading)].before(heading, ...figures);
}

export function showSaved(answer, name) {
  newTurn();
  showFaults(byId("sheet-faults"), []);
  show(answer);
  byId("back").hidden = false;
  mark(true, false, `${name}: `, answer.record ? verdictMark(answer.record.verdict) : say("NOT VERIFIED"));
}

byId("downloads").append(...Object.entries(FORMATS).map(([format, name]) =>
  element("button", { onclick: () => download("download", { format, vary: varied }, byId("sheet-faults")) }, name)));
byId("back").onclick = () => calculate();
on("case-changed", () => calculate());
on("limit-wanted", calculate);
