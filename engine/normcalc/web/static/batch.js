// A spreadsheet of cases: the opening of its report, and a table whose cells open their sheets.
import { request, showColumns, showSettings, takeSetting } from "./batch_settings.js";
import { focusField } from "./form.js";
import { announce, byId, element, grid, inputNamed, on, onFiles, parsed, say, scrolling, showFaults, state, titled, turns, verdictMark } from "./page.js";
import { ask, askLong, cancel, download } from "./server.js";
import { keepFile } from "./storage.js";
import { openAnswer } from "./works.js";

const REPORTS = { ".pdf": "PDF", ".html": "HTML", ".docx": "Word" };
const TABLES = { ".xlsx": "XLSX", ".csv": "CSV", ".parquet": "Parquet" };
const newTurn = turns();
// Kept, so that the way back from a cell's sheet is quick.
let last = {};
let columnsOf = "";

export function takeFile(file) {
  announce("work-edited");
  keepFile(state.work, file);
  announce("tab-wanted", "batch");
}

const limitOf = ({ limit, step }) => limit && { vary: limit, step };

function opener(number, label, text, className = "") {
  const open = () => openAnswer(label, ask("batch-row", { ...request(), row: number }), { limit: limitOf(request()) });
  return element("button", { className, ariaLabel: `${text}: ${say("open the sheet")}, ${label}`, onclick: open }, text);
}

function outcomes({ caption, headings, rows }) {
  const cell = (cells) => ({ text, style, case: number }, at) => {
    const label = `${say("Row")} ${cells[0].text}, ${headings[at]}`;
    return element("td", { className: `verdict ${style}` }, number ? opener(number, label, text, "link") : text);
  };
  const table = grid(headings, rows.map((cells) => element("tr", {}, cells.map(cell(cells)))));
  table.createCaption().textContent = caption;
  return table;
}

// A batch too long for a report shows its worst rows.
function worstRows({ headings, own, labels, rows }) {
  const last = headings.length - 1;
  const { titles } = state.form;
  const limits = headings.flatMap((heading, at) => (at >= own && /(^| )limit( |$)/.test(heading) ? [at] : []));
  const errors = rows.some((row) => row.cells[last]) ? [last] : [];
  const rest = headings.map((_, at) => (at + own) % headings.length).filter((at) => at !== last && at !== last - 4);
  const order = [...new Set([...labels, last - 3, last - 2, ...errors, ...limits, ...rest])];
  const heading = (at) => (at < own ? headings[at] : headings[at].replace(/^[\w.]+/, (name) => titles[name] || say(name)));
  const cell = (row) => (at) => element("td", {}, (at >= own && titles[`check ${row.cells[at]}`]) || row.cells[at]);
  const body = rows.map((row) => element("tr", {},
    element("td", {}, opener(row.number, `${say("Row")} ${row.number}`, row.number)),
    element("td", {}, verdictMark(row.verdict)),
    order.map(cell(row))));
  return grid([say("Sheet"), say("Verdict"), ...order.map(heading)], body);
}

function clear(...status) {
  byId("batch-status").replaceChildren(...status);
  byId("batch-again").hidden = byId("batch-rows").hidden = byId("batch-needed").hidden = true;
  for (const id of ["batch-downloads", "batch-report", "batch-remarks", "batch-faults"]) byId(id).replaceChildren();
  return newTurn();
}

function showNeeded(names) {
  const give = (name) => () => {
    announce("tab-wanted", "calculate");
    focusField(name);
  };
  const item = (name) => element("li", {}, element("button", { className: "link", onclick: give(name) }, titled(inputNamed(name) ?? { name })));
  byId("batch-needed").hidden = !names.length;
  byId("batch-needed-list").replaceChildren(...names.map(item));
}

// The options of the command line are no help here.
const withoutOptions = (fault) => (/ --[a-z]/.test(fault.hint) ? { ...fault, hint: say("Settle it in the settings of the file, beside this.") } : fault);

function show(answer, name) {
  const faults = answer.faults ?? [];
  const wrong = faults.filter((fault) => !fault.missing?.length);
  showNeeded(faults.flatMap((fault) => fault.missing ?? []));
  showFaults(byId("batch-faults"), wrong.map(withoutOptions));
  byId("batch-again").hidden = !answer.isCancelled;
  if (answer.faults) return byId("batch-status").replaceChildren(`${name}: ${say(wrong.length ? "No result" : "No result yet")}`);
  // Every row passes at its own limit, which says nothing of the line.
  const telling = Object.entries(answer.counts).filter(([verdict]) => verdict !== "pass" || !request().limit);
  const counts = telling.flatMap(([verdict, count]) => [" · ", verdictMark(verdict), ` ${count}`]);
  const saver = ([format, text]) => element("button", { onclick: () => download("batch-download", { ...request(), format }, byId("batch-faults")) }, text);
  byId("batch-status").replaceChildren(name, ...counts, answer.table ? "" : ` · ${say("shown")}: ${answer.rows.length}`);
  byId("batch-remarks").replaceChildren(...answer.remarks.map((text) => element("p", {}, text)));
  byId("batch-downloads").append(...Object.entries({ ...(answer.table && REPORTS), ...TABLES }).map(saver));
  byId("batch-report").replaceChildren(parsed(answer.html ?? ""));
  byId("batch-rows").replaceChildren(scrolling(name, answer.table ? outcomes(answer.table) : worstRows(answer)));
  byId("batch-rows").hidden = false;
}

// Settings for columns that the file does not have would be refused.
async function readColumns(isLatest) {
  const { file, batch } = state.work;
  const { decimal, sheet } = request();
  const key = JSON.stringify([state.work.id, file.id, state.case.pack, state.lang, decimal, sheet]);
  if (key === columnsOf) return {};
  const answer = await ask("batch-columns", { file, decimal, sheet });
  if (!isLatest()) return {};
  const headings = answer.columns?.map((column) => column.heading);
  if (headings) {
    columnsOf = key;
    batch.columns = Object.fromEntries(Object.entries(batch.columns ?? {}).filter(([heading]) => headings.includes(heading)));
    for (const end of ["from", "to"]) batch[end] = answer.columns.find(({ heading, name }) => [heading, name].includes(batch[end]))?.heading;
  }
  showColumns(answer.columns ?? []);
  return answer;
}

async function run() {
  const { file } = state.work;
  if (state.tab !== "batch" || !state.form) return;
  byId("batch-options").hidden = !state.case.pack;
  if (!file) return clear();
  if (!state.case.pack) return clear(`${file.name}: ${say("choose the method for this file, above")}`);
  const isLatest = clear(say("Out of date: calculating…"));
  const columns = await readColumns(isLatest);
  if (!isLatest()) return;
  if (columns.faults) return show(columns, file.name);
  const key = JSON.stringify([state.case, state.lang, state.letterhead, { ...request(), file: file.id }]);
  if (last.key !== key) last = { key, answer: askLong("batch", "batch-report", request()) };
  const answer = await last.answer;
  if (answer.faults && last.key === key) last = {};
  if (isLatest()) show(answer, file.name);
}

onFiles(byId("batch-file"), ([file]) => takeFile(file));
byId("batch-again").onclick = run;
byId("batch-options").onchange = ({ target }) => {
  takeSetting(target);
  announce("work-edited");
  run();
};
on("tab-changed", run);
on("work-changed", () => {
  cancel("batch");
  columnsOf = "";
  byId("batch-columns").replaceChildren();
  clear();
});
on("form-changed", () => {
  showSettings();
  run();
});
