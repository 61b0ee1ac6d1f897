// Starting the page: its tabs, its language, and the choice of method, example or case file.
import "./amend.js";
import "./batch.js";
import "./explore.js";
import "./trace.js";
import { loadLetterhead } from "./letterhead.js";
import { announce, byId, emptyCase, fillOptions, newWork, on, onFiles, say, showFaults, state } from "./page.js";
import { ask, download } from "./server.js";
import { openFiles, showMethods } from "./start.js";
import { forgetOldExamples, read, write } from "./storage.js";
import { followAddress, openExample, openMethod, openWork, showWork } from "./works.js";

const tabs = [...document.querySelectorAll("[role=tab]")];

function showTab(name) {
  state.tab = name;
  history.replaceState({ ...history.state, tab: name }, "");
  const view = name === "calculate" && !state.case.pack ? "start" : name;
  for (const tab of tabs) tab.setAttribute("aria-selected", tab.dataset.tab === name);
  for (const part of document.querySelectorAll("[data-in]")) part.hidden = !part.dataset.in.split(" ").includes(view);
  announce("tab-changed");
}

async function translate() {
  document.documentElement.lang = state.lang = byId("language").value;
  for (const part of document.querySelectorAll("[data-say]")) part.textContent = say(part.dataset.say);
  for (const part of document.querySelectorAll("[data-label]")) part.ariaLabel = say(part.dataset.label);
  const { packs = {}, examples = {}, methods = {}, faults = [] } = await ask("catalogue");
  showFaults(byId("storage-faults"), faults);
  fillOptions(byId("pack"), [["", ""], ...Object.entries(packs).map(([id, title]) => [id, `${title} (${id})`])], state.case.pack);
  fillOptions(byId("example"), [["", ""], ...Object.entries(examples)]);
  showMethods({ packs, examples, methods });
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
  byId("example").value = "";
  openMethod(byId("pack").value);
};
byId("example").onchange = () => {
  const [chosen] = byId("example").selectedOptions;
  if (chosen.value) openExample(chosen.value, chosen.text);
};
byId("language").onchange = async () => {
  write("settings", "language", byId("language").value);
  await translate();
  showWork(state.work);
};
byId("home").onclick = () => openWork(newWork(emptyCase("")));
byId("new-case").onclick = () => openWork(newWork(emptyCase(state.case.pack)));
byId("form").onsubmit = (event) => event.preventDefault();
byId("save-case").onclick = () => download("save-case", {}, byId("case-faults"));
onFiles(byId("open-case"), openFiles);
on("case-changed", () => (byId("example").value = ""));
on("tab-wanted", showTab);

byId("language").value = (await read("settings", "language")) ?? "en";
await loadLetterhead();
await translate();
await followAddress();
forgetOldExamples();
