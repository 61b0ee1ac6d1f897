// A table input as a grid of plain fields. The server reads every file and heading; an edit writes the grid as text.
import { optionsOf, setValue, upload } from "./fields.js";
import { element, grid, pause, say, scrolling, showFaults, state, turns } from "./page.js";
import { ask } from "./server.js";

const CHECKING_PAUSE = 250;

export function tableControl(field, id) {
  const box = element("div", { id, className: "table-input", role: "group", "aria-label": field.title || field.name, tabIndex: -1 });
  const view = { field, box, work: state.work, newTurn: turns(), table: null };
  load(view);
  return [box];
}

function replace(view, typed) {
  view.before = state.case.inputs[view.field.name];
  setValue(view.field.name, typed);
  load(view);
}

async function load(view) {
  const isLatest = view.newTurn();
  view.box.inert = true;
  const answer = await ask("table", { name: view.field.name });
  if (!isLatest()) return;
  view.box.inert = false;
  view.table = answer.rows && answer;
  if (view.table) return draw(view);
  const typed = view.work.case.inputs[view.field.name];
  view.box.replaceChildren(
    answer.count ? element("p", { className: "help" }, `${answer.count} ${say("rows: too many to edit here. Change them in the file.")}`) : "",
    // What cannot be read as a table stays within reach as it was typed.
    answer.count || typeof typed !== "string" ? "" : element("textarea", { value: typed, rows: 3, wrap: "off", ariaLabel: view.box.ariaLabel, onchange: (event) => replace(view, event.target.value) }),
    buttons(view));
}

const emptyRow = ({ columns }) => ({ cells: columns.map(() => ""), faults: {} });
const isFilled = (row) => row.cells.some((cell) => cell.trim());

function buttons(view) {
  const { name } = view.field;
  const typed = view.work.case.inputs[name];
  const button = (text, onclick) => element("button", { type: "button", "aria-label": `${say(text)}: ${name}`, onclick }, say(text));
  return element("div", { className: "buttons" },
    upload(view.field, (file) => replace(view, file)),
    button("Clear", () => replace(view, "")),
    view.before && button("Undo", () => replace(view, view.before)),
    element("span", { className: "help" }, typeof typed === "string" && !/[\n[]/.test(typed) ? typed : say("You can paste cells from a spreadsheet.")));
}

function heading(column) {
  const name = column.is_own ? say("not read") : column.title && element("code", {}, column.name);
  return element("span", {}, [column.title || column.name, column.unit_shown].filter(Boolean).join(", "), " ", name);
}

function draw(view, focused) {
  const { field, table } = view;
  if (!table.rows.length || isFilled(table.rows.at(-1))) table.rows.push(emptyRow(table));
  const lists = table.columns.map((column, at) =>
    element("datalist", { id: `${view.box.id}-options-${at}` }, optionsOf(column).map(([value, text]) => element("option", { value }, text))));
  view.grid = grid([say("Row"), ...table.columns.map(heading), say("Delete")], table.rows.map((_, number) => rowElement(view, number)));
  view.faults = element("div", { className: "fault" });
  view.box.replaceChildren(scrolling(field.title || field.name, view.grid), ...lists, view.faults, buttons(view));
  markFaults(view);
  if (focused) cellAt(view, ...focused)?.focus();
}

const cellAt = (view, number, at) => view.grid.tBodies[0].rows[number]?.querySelectorAll("input")[at];

function rowElement(view, number) {
  const { field, table } = view;
  const row = table.rows[number];
  const cell = (column, at) => {
    const input = element("input", { value: row.cells[at], placeholder: column.default ?? "", spellcheck: false, ariaLabel: `${field.name}, ${say("Row")} ${number + 1}, ${column.name}` });
    if (optionsOf(column).length) input.setAttribute("list", `${view.box.id}-options-${at}`);
    input.oninput = () => {
      row.cells[at] = input.value;
      if (number === table.rows.length - 1) view.grid.tBodies[0].append(rowElement(view, table.rows.push(emptyRow(table)) - 1));
      write(view);
    };
    input.onpaste = (event) => paste(view, event, number, at);
    input.onkeydown = (event) => event.key === "Enter" && cellAt(view, number + (event.shiftKey ? -1 : 1), at)?.focus();
    return element("td", {}, input);
  };
  const remove = () => {
    view.before = state.case.inputs[field.name];
    table.rows.splice(number, 1);
    write(view);
    draw(view, [Math.min(number, table.rows.length - 1), 0]);
  };
  return element("tr", {},
    element("th", { scope: "row" }, number + 1),
    table.columns.map(cell),
    element("td", {}, element("button", { type: "button", ariaLabel: `${say("Delete")}: ${field.name}, ${say("Row")} ${number + 1}`, onclick: remove }, "×")));
}

// Cells with their headings replace the table; bare cells fill it from where the cursor is.
function paste(view, event, number, at) {
  const text = event.clipboardData.getData("text/plain").replace(/\r\n?/g, "\n").replace(/\n+$/, "");
  if (!/[\t\n]/.test(text)) return;
  event.preventDefault();
  const { table } = view;
  const lines = text.split("\n").map((line) => line.split("\t"));
  const names = table.columns.flatMap(({ name, title }) => [name, title]).filter(Boolean);
  const headings = lines[0].filter((cell) => names.includes(cell.split(/[[(,]/)[0].trim()));
  if (lines.length > 1 && headings.length * 2 >= lines[0].length) return replace(view, `${text}\n`);
  if (lines.some((cells) => at + cells.length > table.columns.length)) {
    return showFaults(view.faults, [{ message: say("The pasted cells have more columns than fit here. Paste them with their headings.") }]);
  }
  view.before = state.case.inputs[view.field.name];
  lines.forEach((cells, below) => (table.rows[number + below] ??= emptyRow(table)).cells.splice(at, cells.length, ...cells));
  write(view);
  draw(view, [number, at]);
}

// An optional column that the user never had stays out: writing it empty would say that it is meant to be.
async function write(view) {
  const { field, table } = view;
  const rows = table.rows.filter(isFilled);
  const written = table.columns.flatMap((column, at) => (column.is_written || rows.some((row) => row.cells[at].trim()) ? [at] : []));
  const quoted = (cell) => (/["\t;,]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  const line = (cells) => `${written.map((at) => quoted(cells[at].replace(/\s+/g, " ").trim())).join(table.delimiter)}\n`;
  const lines = [table.columns.map((column) => column.heading), ...rows.map((row) => row.cells)].map(line);
  setValue(field.name, rows.length ? lines.join("") : "");
  const isLatest = view.newTurn();
  await pause(CHECKING_PAUSE);
  const checked = isLatest() && state.work === view.work && (await ask("table", { name: field.name }));
  if (!checked || !isLatest()) return;
  for (const row of table.rows) row.faults = {};
  for (const { line: number, faults } of checked.rows ?? []) {
    const own = Object.entries(faults).map(([at, message]) => [table.columns.findIndex(({ name }) => name === checked.columns[at].name), message]);
    rows[number - 2].faults = Object.fromEntries(own.filter(([at]) => at >= 0));
  }
  markFaults(view);
}

function markFaults(view) {
  const { columns, rows } = view.table;
  rows.forEach((row, number) => columns.forEach((_, at) => {
    const input = cellAt(view, number, at);
    input.setAttribute("aria-invalid", at in row.faults);
    input.title = row.faults[at] ?? "";
  }));
  const faults = rows.flatMap((row, number) =>
    Object.entries(row.faults).map(([at, why]) => ({ message: `${say("Row")} ${number + 1}, ${columns[at].name}: ${why}` })));
  showFaults(view.faults, faults.slice(0, 5));
}
