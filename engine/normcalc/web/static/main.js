// Starting the page: its tabs, its language, and the choice of pack, example or case file.
import "./amend.js";
import "./batch.js";
import "./trace.js";
import { buildForm } from "./form.js";
import { announce, ask, byId, download, emptyCase, fillOptions, on, onFiles, say, showFaults, state, turns } from "./page.js";
import { calculate, markOutOfDate } from "./sheet.js";

const tabs = [...document.querySelectorAll("[role=tab]")];
const newDateTurn = turns();

function showTab(name) {
  state.tab = name;
  for (const tab of tabs) tab.setAttribute("aria-selected", tab.dataset.tab === name);
  for (const part of document.querySelectorAll("[data-in]")) part.hidden = !part.dataset.in.split(" ").includes(name);
  announce("tab-changed");
}

async function openCase(opened) {
  showFaults(byId("case-faults"), opened.faults ?? []);
  if (opened.faults) return;
  state.case = opened;
  newDateTurn(); // A form still under way for the old case's date is dropped.
  byId("pack").value = opened.pack;
  byId("form").inert = true;
  const isLatest = markOutOfDate();
  const form = await ask("form");
  if (!isLatest()) return;
  byId("form").inert = false;
  showForm(form.faults ? { description: "", inputs: [], quantities: [], titles: {}, formulas: {}, tables: {} } : form);
}

function showForm(form) {
  state.form = form;
  byId("description").textContent = form.description;
  buildForm();
  announce("form-changed");
  calculate();
}

// A date may choose another edition, with inputs and formulas of its own.
async function followDate() {
  const isLatest = newDateTurn();
  const form = await ask("form");
  if (!isLatest() || form.faults || JSON.stringify(form) === JSON.stringify(state.form)) return;
  const { id, selectionStart = null } = document.activeElement;
  showForm(form);
  byId(id)?.focus();
  if (selectionStart !== null) byId(id)?.setSelectionRange(selectionStart, selectionStart);
}

async function translate() {
  document.documentElement.lang = state.lang = byId("language").value;
  for (const part of document.querySelectorAll("[data-say]")) part.textContent = say(part.dataset.say);
  const { packs = {}, examples = {}, faults = [] } = await ask("catalogue");
  showFaults(byId("case-faults"), faults);
  fillOptions(byId("pack"), [["", ""], ...Object.entries(packs).map(([id, title]) => [id, `${title} (${id})`])], state.case.pack);
  fillOptions(byId("example"), [["", ""], ...Object.entries(examples)], byId("example").value);
  if (state.case.pack) openCase(state.case);
  else byId("status").textContent = say("Choose a method or an example.");
}

tabs.forEach((tab, position) => {
  tab.onclick = () => showTab(tab.dataset.tab);
  tab.onkeydown = (event) => {
    const next = tabs[position + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? NaN)];
    next?.focus();
    next?.click();
  };
});
byId("pack").onchange = () => {
  // Another edition of the same pack keeps what was typed.
  const pack = byId("pack").value;
  const isSame = pack.split("@")[0] === state.case.pack.split("@")[0];
  byId("example").value = "";
  if (pack) openCase(isSame ? { ...state.case, pack } : emptyCase(pack));
};
byId("example").onchange = async () => {
  const name = byId("example").value;
  const opened = name && (await ask("example", { name }));
  if (opened && name === byId("example").value) openCase(opened);
};
byId("language").onchange = translate;
byId("form").onsubmit = (event) => event.preventDefault();
byId("save-case").onclick = () => download("save-case", {}, byId("case-faults"));
onFiles(byId("open-case"), async (files) => openCase(await ask("open-case", { files })));
on("date-changed", followDate);
on("tab-wanted", showTab);
on("case-opened", (opened) => {
  showTab("calculate");
  openCase(opened);
});
for (const button of byId("downloads").children) button.disabled = true;
showTab("calculate");
translate();
