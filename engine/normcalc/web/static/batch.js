// A spreadsheet of cases, with the failing rows first.
import { announce, ask, byId, download, element, fillOptions, grid, on, onFiles, say, showFaults, state, turns, verdictMark } from "./page.js";

const newTurn = turns();
let file = null;
let computed = "";

function request() {
  const options = Object.fromEntries(["limit", "cross", "columns", "decimal", "sheet", "keep"].map((name) => [name, byId(`batch-${name}`).value]));
  return { file, ...options };
}

const asked = () => JSON.stringify([state.case, state.lang, { ...request(), file: null }]);

async function openRow(row) {
  const answer = await ask("batch-row", { ...request(), row });
  showFaults(byId("batch-faults"), answer.faults ?? []);
  if (!answer.faults) announce("case-opened", answer);
}

function table({ headings, own, labels, rows }) {
  // After the columns that name a row come those that say why, then the results, then the rest.
  const last = headings.length - 1;
  const limits = headings.flatMap((heading, at) => (at >= own && /(^| )limit( |$)/.test(heading) ? [at] : []));
  const errors = rows.some((row) => row.cells[last]) ? [last] : [];
  const rest = headings.map((_, at) => (at + own) % headings.length).filter((at) => at !== last && at !== last - 4);
  const order = [...new Set([...labels, last - 3, last - 2, ...errors, ...limits, ...rest])];
  const body = rows.map((row) => element("tr", {},
    element("td", {}, element("button", { "aria-label": `${say("Open row")} ${row.number}`, onclick: () => openRow(row.number) }, `${say("Row")} ${row.number}`)),
    element("td", {}, verdictMark(row.verdict)),
    order.map((at) => element("td", { className: at === last ? "wraps" : "" }, row.cells[at]))));
  return grid([say("Sheet"), say("Verdict"), ...order.map((at) => headings[at])], body);
}

async function run() {
  if (!file || state.tab !== "batch") return;
  const isLatest = newTurn();
  computed = asked();
  byId("batch-rows").hidden = true;
  byId("batch-downloads").replaceChildren();
  byId("batch-status").replaceChildren(say("Out of date: calculating…"));
  const answer = await ask("batch", request());
  if (!isLatest()) return;
  showFaults(byId("batch-faults"), answer.faults ?? []);
  byId("batch-remarks").replaceChildren(...(answer.remarks ?? []).map((text) => element("p", {}, text)));
  if (answer.faults) return byId("batch-status").replaceChildren(`${file.name}: `, verdictMark("error"));
  const total = Object.values(answer.counts).reduce((sum, count) => sum + count, 0);
  const counts = Object.entries(answer.counts).flatMap(([verdict, count]) => [" · ", verdictMark(verdict), ` ${count}`]);
  byId("batch-status").replaceChildren(file.name, ...counts, total > answer.rows.length ? ` · ${say("shown")}: ${answer.rows.length}` : "");
  byId("batch-downloads").append(...[".xlsx", ".csv", ".parquet"].map((format) =>
    element("button", { onclick: () => download("batch-download", { ...request(), format }, byId("batch-faults")) }, format.slice(1).toUpperCase())));
  byId("batch-rows").replaceChildren(table(answer));
  byId("batch-rows").hidden = false;
}

const refresh = () => computed !== asked() && run();

onFiles(byId("batch-file"), ([chosen]) => {
  file = chosen;
  run();
});
byId("batch-options").onchange = refresh;
on("tab-changed", refresh);
on("form-changed", () => {
  const numbers = state.form.inputs.filter((field) => field.type === "number" && field.range && !field.options.length);
  fillOptions(byId("batch-limit"), [["", ""], ...numbers.map((field) => [field.name, `${field.name}: ${field.title}`])], byId("batch-limit").value);
  const choices = state.form.inputs.filter((field) => field.type === "choice" && field.options.length);
  fillOptions(byId("batch-cross"), [["", ""], ...choices.map((field) => [field.name, `${field.name}: ${field.title}`])], byId("batch-cross").value);
  refresh();
});
