// Editing a formula or a cell in a scratch copy, with the old and new results side by side.
import { announce, byId, element, fillOptions, grid, on, pause, say, scrolling, state, turns } from "./page.js";
import { ask, download } from "./server.js";

const newTurn = turns();
let edits = { formulas: {}, cells: {} };

const request = () => ({ ...edits, name: byId("edition-name").value, source: byId("edition-source").value });

function formulaEditor(key) {
  const original = state.form.formulas[key];
  const cases = structuredClone(edits.formulas[key] ?? original.cases);
  const box = (each, part, title, tag) => {
    const input = element(tag, { name: part, value: each[part], spellcheck: false, ...(tag === "textarea" && { rows: 4 }) });
    input.oninput = () => {
      each[part] = input.value;
      if (JSON.stringify(cases) === JSON.stringify(original.cases)) delete edits.formulas[key];
      else edits.formulas[key] = cases;
      edited();
    };
    return element("label", { className: "stack" }, title, input);
  };
  return cases.flatMap((each) => [
    each.when && box(each, "when", say("When"), "input"),
    box(each, "expr", [say("Formula"), original.unit].filter(Boolean).join(", "), "textarea"),
    !key.startsWith("check ") && box(each, "empirical", say("Empirical units, as V: km/h, if it needs them"), "input"),
  ]).filter(Boolean);
}

function tableEditor(name) {
  const { keys, columns, rows } = state.form.tables[name];
  const cell = (cells, row, column) => {
    const where = `${column}, ${keys.map((key) => cells[key]).join(", ")}`;
    const input = element("input", { value: edits.cells[name]?.[row]?.[column] ?? cells[column], "aria-label": where });
    input.oninput = () => {
      const changed = ((edits.cells[name] ??= {})[row] ??= {});
      changed[column] = input.value;
      if (input.value === cells[column]) delete changed[column];
      if (!Object.keys(changed).length) delete edits.cells[name][row];
      if (!Object.keys(edits.cells[name]).length) delete edits.cells[name];
      edited();
    };
    return input;
  };
  const body = rows.map((cells, row) => element("tr", {}, Object.keys(columns).map((column) => element("td", {}, keys.includes(column) ? cells[column] : cell(cells, row, column)))));
  return [scrolling(name, grid(Object.values(columns), body))];
}

function showEditor() {
  const [kind, key] = byId("amended").value.split(":");
  byId("editor").replaceChildren(...(key ? (kind === "table" ? tableEditor : formulaEditor)(key) : []));
}

async function compare() {
  const isLatest = newTurn();
  const view = byId("comparison");
  view.classList.add("stale");
  byId("edition-download").disabled = true;
  if (state.tab !== "amend" || !state.form || !state.case.pack) return view.replaceChildren();
  await pause(150);
  const answer = isLatest() && (await ask("amend", request()));
  if (!isLatest()) return;
  view.classList.remove("stale");
  const quoted = (fault) => element("pre", {}, (fault.text ?? "").split("\n").filter((line) => /^ *\d* \| /.test(line)).map((line) => line.slice(8)).join("\n"));
  byId("amend-faults").replaceChildren(...(answer.faults ?? []).flatMap((fault) => [element("p", {}, fault.message), quoted(fault), fault.hint ?? ""]));
  if (answer.faults) return view.replaceChildren(say("The amended pack does not load, so there is nothing to compare."));
  const rows = answer.rows.map(([name, old, now]) => element("tr", { className: old === now ? "" : "changed" },
    [name, state.form.titles[name], old, now, old === now ? "" : say("changed")].map((text) => element("td", {}, text))));
  const refusals = [["Old", answer.old_error], ["New", answer.new_error]].filter(([, error]) => error);
  view.replaceChildren(
    ...refusals.map(([side, error]) => element("div", { className: "fault" }, element("p", {}, `${say(side)}: ${error}`))),
    grid(["Name", "Title", "Old", "New", "Change"].map(say), rows),
    element("h3", {}, say("The edition file")), element("pre", {}, answer.edition));
  byId("edition-download").disabled = !Object.keys({ ...edits.formulas, ...edits.cells }).length;
}

function edited() {
  Object.assign(state.work.amendment, { name: byId("edition-name").value, source: byId("edition-source").value, shown: byId("amended").value });
  announce("work-edited");
  compare();
}

function reset() {
  Object.assign(edits, { formulas: {}, cells: {} });
  showEditor();
  edited();
}

on("form-changed", () => {
  const { amendment } = state.work;
  const formulas = Object.keys(state.form.formulas).map((key) => [`formula:${key}`, `${key}: ${state.form.titles[key]}`]);
  const tables = Object.entries(state.form.tables).map(([name, table]) => [`table:${name}`, `${say("Table")} ${name}: ${table.title}`]);
  fillOptions(byId("amended"), [["", ""], ...formulas, ...tables], amendment.shown);
  byId("edition-name").value = amendment.name ?? "draft";
  byId("edition-source").value = amendment.source ?? "";
  // Edits name rows by position, and the edition that a date chooses may have other rows.
  const basis = JSON.stringify([state.case.pack, Object.values(state.form.tables).map((table) => table.rows)]);
  edits = (amendment.edits ??= {})[basis] ??= { formulas: {}, cells: {} };
  showEditor();
  compare();
});
on("tab-changed", compare);
byId("amended").onchange = showEditor;
byId("edition-name").oninput = byId("edition-source").oninput = edited;
byId("amend-reset").onclick = reset;
byId("edition-download").onclick = () => download("edition", request(), byId("amend-faults"));
