// The start page: the methods by field, recent cases, and a place to drop any file.
import { takeFile } from "./batch.js";
import { announce, byId, element, emptyCase, newWork, on, onFiles, say, state, turns } from "./page.js";
import { ask } from "./server.js";
import { forget, keptWork, keptWorks } from "./storage.js";
import { openAnswer, openExample, openWork, titleOf } from "./works.js";

const SPREADSHEET = /\.(csv|tsv|txt|xlsx|xlsm|xls|ods|parquet)$/i;
const newSketchTurn = turns();
let waitingSketches = [];

export function showMethods({ packs, examples, methods }) {
  const card = ([pack, method]) => element("li", { className: "method", "data-pack": pack },
    element("h3", {}, packs[pack] || pack),
    element("div", { className: "sketch" }),
    element("p", {}, method.sentence),
    element("button", { "aria-label": `${say("New case")}: ${packs[pack] || pack}`, onclick: () => openWork(newWork(emptyCase(pack))) }, say("New case")),
    element("ul", {}, method.examples.map((name) =>
      element("li", {}, element("button", { className: "link", onclick: () => openExample(name, examples[name]) }, examples[name])))));
  const fields = [...new Set(Object.values(methods).map((method) => method.field))];
  const within = (field) => Object.entries(methods).filter(([, method]) => method.field === field);
  fields.sort((one, other) => within(other).length - within(one).length);
  byId("methods").replaceChildren(...fields.flatMap((field) => [
    element("h2", {}, field || say("Other methods")),
    element("ul", { className: "cards" }, within(field).map(card))]));
  waitingSketches = [...byId("methods").querySelectorAll(".method")];
}

// Each sketch loads its pack, so they come one by one, and only while they can be seen.
async function fetchSketches() {
  const isLatest = newSketchTurn();
  while (isLatest() && waitingSketches.length && !byId("start").hidden) {
    const card = waitingSketches.shift();
    const { pictures = [] } = await ask("sketch", { case: emptyCase(card.dataset.pack) });
    card.querySelector(".sketch").replaceChildren(...pictures.map(({ url, caption }) => element("img", { src: url, alt: caption })));
  }
}

async function showRecent() {
  const works = (await keptWorks()).filter((work) => work.isEdited);
  const row = (work) => element("li", {},
    element("button", { className: "link", onclick: async () => openWork(await keptWork(work.id)) }, titleOf(work) || say("Batch")),
    element("div", { className: "help" }, [work.case.pack, new Date(work.time).toLocaleString(state.lang)].filter(Boolean).join(" · ")));
  byId("recent").hidden = !works.length;
  byId("recent-list").replaceChildren(...works.map(row));
}

// A record is JSON too, but only it holds the norms.
const isSaved = ({ name, data }) => /\.(html?|pdf)$/i.test(name) || (/\.json$/i.test(name) && /"norms"\s*:/.test(atob(data)));

export async function openFiles(files) {
  const names = files.map((file) => file.name).join(", ");
  const tables = files.filter((file) => SPREADSHEET.test(file.name));
  if (files.length === 1 && isSaved(files[0])) return announce("verify-wanted", files[0]);
  if (files.length === 1 && tables.length) return takeFile(tables[0]);
  const before = state.work;
  await openAnswer(names, ask("open-case", { files }), { isEdited: true });
  // A spreadsheet that the case does not name is its batch.
  const named = Object.keys(state.case.files).map((path) => path.split(/[\\/]/).pop());
  const others = tables.filter((file) => !named.includes(file.name));
  if (state.work !== before && others.length === 1) takeFile(others[0]);
}

onFiles(byId("any-file"), openFiles);
byId("clear-recent").onclick = async () => {
  if (!confirm(say("Delete every case that this browser keeps? Files that you saved stay."))) return;
  await forget(await keptWorks());
  showRecent();
};
on("tab-changed", () => {
  if (byId("start").hidden) return;
  showRecent();
  fetchSketches();
});
