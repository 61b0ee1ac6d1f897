// The form of a case, generated from the pack.
import { announce, byId, element, fillOptions, onFiles, say, showFaults, state } from "./page.js";

const TITLE_BLOCK = { title: "Title", project: "Project", object: "Object", number: "Number", revision: "Revision", date: "Date", calculated_by: "Calculated by", checked_by: "Checked by", note: "Note" };
const BARE = /^[-+−]?[\d.,\s]*\d([eE][-+]?\d+)?$|\]$/;

export function buildForm() {
  const sections = new Map();
  for (const field of state.form.inputs) sections.set(field.section, [...(sections.get(field.section) ?? []), field]);
  const sets = [...sections].map(([title, fields]) => element("fieldset", {}, element("legend", {}, title || say("Inputs")), fields.map(fieldRow)));
  byId("form").replaceChildren(...sets, givenSet(), titleBlock());
}

// Returns the faults that belong to no field.
export function placeFaults(faults) {
  const fields = new Map([...byId("form").querySelectorAll(".field")].map((row) => [row.dataset.name, { row, faults: [] }]));
  const unplaced = faults.filter((fault) => {
    const names = fault.missing?.length ? fault.missing : [fault.subject, fault.subject?.split(".")[0]].filter((name) => fields.has(name)).slice(0, 1);
    for (const name of names) fields.get(name)?.faults.push(fault.missing?.length ? { message: say("A value is needed.") } : fault);
    return !names.length;
  });
  for (const { row, faults: own } of fields.values()) {
    showFaults(row.querySelector(".fault"), own);
    row.querySelector(".control > :first-child").setAttribute("aria-invalid", own.length > 0);
  }
  return unplaced;
}

function setValue(name, typed) {
  if (typed) state.case.inputs[name] = typed;
  else delete state.case.inputs[name];
  announce("case-changed");
}

function asText(typed, field) {
  if (typeof typed === "string" || typed === undefined) return typed ?? "";
  if (field.type !== "table") return `[${typed.map((item) => asText(item, field)).join("; ")}]`;
  const rows = Array.isArray(typed) && typeof typed[0] === "object" ? typed : [typed];
  const names = [...new Set(rows.flatMap((row) => (Array.isArray(row) ? [] : Object.keys(row))))];
  if (!names.length) return `[${rows.map((row) => `[${row.join("; ")}]`).join(";\n")}]`;
  return [names, ...rows.map((row) => names.map((name) => row[name] ?? ""))].map((cells) => cells.join("; ")).join("\n");
}

function control(field, id) {
  const typed = asText(state.case.inputs[field.name], field);
  const options = field.type === "truth" ? [["yes", say("yes")], ["no", say("no")]] : field.options;
  const fallback = field.default && `${say("default")}: ${options.find(([value]) => value === field.default)?.[1] ?? field.default}`;
  const empty = fallback || (field.optional ? say("optional") : "");
  if (options.length && field.type !== "list") {
    const select = element("select", { id, onchange: () => setValue(field.name, select.value) });
    const other = typed && !options.some(([value]) => value === typed) ? [[typed, typed]] : [];
    fillOptions(select, [["", empty], ...options, ...other], typed);
    return [select];
  }
  // The unit stands beside the field, so a bare number in it is not a guess.
  const suffix = ` ${field.unit}`;
  const bare = field.unit && typed.endsWith(suffix) && BARE.test(typed.slice(0, -suffix.length)) ? typed.slice(0, -suffix.length) : typed;
  const isTable = field.type === "table";
  const input = element(isTable ? "textarea" : "input", { id, value: bare, placeholder: empty, spellcheck: false, ...(isTable && { rows: 3, wrap: "off" }) });
  const unit = element("span", { className: "unit" }, field.unit_shown);
  const showUnit = () => (unit.hidden = !field.unit || Boolean(input.value.trim() && !BARE.test(input.value.trim())));
  input.oninput = () => {
    const text = input.value.trim();
    showUnit();
    setValue(field.name, text && !unit.hidden ? text + suffix : text);
  };
  showUnit();
  return [input, unit, (isTable || (field.type === "list" && !options.length)) && upload(field, input)];
}

function upload(field, input) {
  const picker = element("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.parquet", "aria-label": `${say("Table file for")} ${field.name}` });
  onFiles(picker, ([file]) => {
    state.case.files[file.name] = file.data;
    input.value = file.name;
    input.oninput();
  });
  return element("label", { className: "button" }, say("File"), picker);
}

function fieldRow(field) {
  const id = `field-${field.name}`;
  const parts = control(field, id);
  const range = field.range && `${field.range} ${field.unit_shown}`;
  const form = field.type === "list" ? `[${field.options.slice(0, 2).map(([value]) => value).join("; ") || "1; 2"}]` : field.columns.join("; ");
  const help = [[range, ...field.named].filter(Boolean).join(` ${say("or")} `), form, field.help].filter(Boolean).join(" · ");
  const canVary = !["list", "table"].includes(field.type) && (field.range || field.options.length || field.type === "truth");
  const limit = { type: "button", "aria-label": `${say("Limit")}: ${field.name}`, onclick: () => announce("limit-wanted", field.name) };
  parts[0].setAttribute("aria-describedby", `${id}-help ${id}-fault`);
  return element("div", { className: "field", "data-name": field.name },
    element("label", { htmlFor: id }, `${field.title} `, element("code", {}, field.name)),
    element("div", { className: "control" }, parts, canVary && element("button", limit, say("Limit"))),
    element("div", { className: "help", id: `${id}-help` }, help),
    element("div", { className: "fault", id: `${id}-fault` }));
}

function givenSet() {
  const known = new Map(state.form.quantities.map((field) => [field.name, field]));
  // Whatever else a case file gives is shown too, so that nothing acts unseen.
  const unknown = (name) => ({ name, title: "", help: "", type: "number", unit: "", unit_shown: "", range: "", options: [], named: [], columns: [] });
  const given = Object.keys(state.case.inputs).filter((name) => !state.form.inputs.some((field) => field.name === name));
  const rows = element("div", {}, given.map((name) => fieldRow(known.get(name) ?? unknown(name))));
  const chooser = element("select", { id: "give", "aria-label": say("Give a quantity directly") });
  fillOptions(chooser, [["", ""], ...[...known.values()].map((field) => [field.name, `${field.name}: ${field.title}`])]);
  const add = () => {
    if (chooser.value && !byId(`field-${chooser.value}`)) rows.append(fieldRow(known.get(chooser.value)));
    byId(`field-${chooser.value}`)?.focus();
  };
  return element("fieldset", {}, element("legend", {}, say("Give a quantity directly")), rows,
    element("div", { className: "control" }, chooser, element("button", { type: "button", id: "give-add", onclick: add }, say("Add"))));
}

function titleBlock() {
  const rows = Object.entries(TITLE_BLOCK).map(([key, label]) => {
    const words = state.case.title_block[key] ?? {};
    const input = element("input", { id: `block-${key}`, value: words[state.lang] || words.en || "", placeholder: key === "date" ? "2025-01-31" : "" });
    input.oninput = () => {
      state.case.title_block[key] = { en: input.value, uk: "" };
      announce("case-changed");
      if (key === "date") announce("date-changed");
    };
    return element("label", { className: "stack" }, say(label), input);
  });
  return element("fieldset", {}, element("legend", {}, say("Title block")), rows);
}
