// Which piece of work is open. Each has its own address, so opening another overwrites nothing and Back returns to it.
import { buildForm } from "./form.js";
import { announce, byId, emptyCase, newWork, on, say, showFaults, state, turns } from "./page.js";
import { ask } from "./server.js";
import { calculate, markOutOfDate, showNothing } from "./sheet.js";
import { keepFile, keepWork, keptWork, keptWorks } from "./storage.js";

const NO_FORM = { description: "", inputs: [], quantities: [], stand_ins: {}, results: [], titles: {}, formulas: {}, tables: {} };
const newFormTurn = turns();
const otherTabs = new BroadcastChannel("normcalc");
const changedElsewhere = new Set();

export function titleOf({ case: { title_block: { title = {} }, pack } }) {
  return title[state.lang] || title.en || title.uk || pack;
}

export function openWork(work, tab = "calculate") {
  const left = state.work.isEdited && state.work.id !== work.id ? titleOf(state.work) : "";
  history.pushState({ left, tab }, "", work.case.pack || work.isEdited ? `?work=${work.id}` : location.pathname);
  if (work.case.pack) keepWork(work);
  return showWork(work);
}

// An example, a row or a file may take a while to come, and the user may ask for something else meanwhile.
export async function openAnswer(name, asking, more = {}, tab = "calculate") {
  const isLatest = markOutOfDate();
  const answer = await asking;
  if (!isLatest()) return;
  if (!answer.faults) {
    const { file, batch = {}, ...stated } = answer;
    const work = { ...newWork(stated), batch, ...more };
    if (file) keepFile(work, file);
    return openWork(work, file ? "batch" : tab);
  }
  announce("tab-wanted", "calculate");
  showNothing(name, "Could not be opened", answer.faults);
}

export const openExample = (name, title) => openAnswer(title, ask("example", { name }));

// Another edition keeps what was typed, and so does a file that waits for its method.
export async function openMethod(pack) {
  const sameMethod = (work) => work.case.pack.split("@")[0] === pack.split("@")[0];
  if (pack && (sameMethod(state.work) || (!state.case.pack && state.work.file))) {
    state.case.pack = pack;
    keepEdit();
    return showWork(state.work);
  }
  markOutOfDate();
  const works = pack ? (await keptWorks()).filter((work) => work.case.pack === pack) : [];
  const last = works[0] && (await keptWork(works[0].id));
  if (pack === byId("pack").value) await openWork(last ?? newWork(emptyCase(pack)));
}

export async function followAddress() {
  const id = new URLSearchParams(location.search).get("work");
  if (id && id === state.work.id) return;
  markOutOfDate();
  await showWork((id && (await keptWork(id))) || newWork(emptyCase("")));
}

export async function showWork(work) {
  const { left = "", tab = "calculate" } = history.state ?? {};
  const isLatest = newFormTurn();
  if (work !== state.work) changedElsewhere.delete(work.id);
  state.work = work;
  state.form = null;
  byId("pack").value = work.case.pack;
  byId("undo").hidden = !left;
  byId("undo").textContent = `${say("Undo: back to")} ${left}`;
  byId("form").inert = true;
  showFaults(byId("case-faults"), []);
  announce("work-changed");
  announce("tab-wanted", tab);
  const isWanted = markOutOfDate();
  const form = work.case.pack ? await ask("form") : NO_FORM;
  if (!isLatest()) return;
  byId("form").inert = false;
  showForm(form.faults ? NO_FORM : form, isWanted());
}

function showForm(form, isToCalculate) {
  state.form = form;
  byId("description").textContent = form.description;
  buildForm();
  announce("form-changed");
  if (isToCalculate) calculate(state.work.limit);
}

// A date may choose another edition, with inputs and formulas of its own.
async function followDate() {
  const isLatest = newFormTurn();
  const form = await ask("form");
  if (!isLatest() || form.faults || JSON.stringify(form) === JSON.stringify(state.form)) return;
  const { id, selectionStart = null } = document.activeElement;
  showForm(form, true);
  byId(id)?.focus();
  if (selectionStart !== null) byId(id)?.setSelectionRange(selectionStart, selectionStart);
}

// If another tab has changed this work meanwhile, each keeps its own from here on.
function keepEdit() {
  const { work } = state;
  if (changedElsewhere.has(work.id)) {
    work.id = crypto.randomUUID();
    if (work.file) keepFile(work, work.file);
  }
  work.isEdited = true;
  history.replaceState(history.state, "", `?work=${work.id}`);
  keepWork(work);
  otherTabs.postMessage(work.id);
}

otherTabs.onmessage = ({ data: id }) => changedElsewhere.add(id);
byId("undo").onclick = () => history.back();
window.onpopstate = followAddress;
on("date-changed", followDate);
on("case-changed", () => {
  delete state.work.limit;
  keepEdit();
});
on("work-edited", keepEdit);
