// The form of a case, generated from the pack: what is needed first, the optional folded, the unused hidden.
import { fieldRow, isUnlisted, standIns } from "./fields.js";
import { announce, byId, element, fillOptions, on, say, showFaults, state, turns } from "./page.js";
import { ask } from "./server.js";

const TITLE_BLOCK = { title: "Title", project: "Project", object: "Object", number: "Number", revision: "Revision", date: "Date", calculated_by: "Calculated by", checked_by: "Checked by", note: "Note" };
const newTurn = turns();
// An empty field is marked as a fault only once the user has been in it.
let touched = new Set();
let unused = new Set();
let missing = [];

const isGiven = (name) => name in state.case.inputs;
const rows = () => [...byId("form").querySelectorAll(".field")];

export function buildForm() {
  [touched, unused, missing] = [new Set(), new Set(), []];
  if (!state.case.pack) return byId("form").replaceChildren();
  const placed = new Set(state.form.inputs.map((field) => field.name));
  const withStandIns = (field) => {
    const own = state.form.quantities.filter(({ name }) => standIns(field.name).includes(name) && !placed.has(name));
    for (const { name } of own) placed.add(name);
    return [fieldRow(field), own.length > 0 && element("div", { className: "stand-ins" }, own.map(fieldRow))];
  };
  const sections = new Map();
  for (const field of state.form.inputs) sections.set(field.section, [...(sections.get(field.section) ?? []), field]);
  const isFolded = (field) => (field.optional || field.default) && !isGiven(field.name);
  const set = ([title, fields]) => element("fieldset", { className: "inputs" },
    element("legend", {}, title || say("Inputs")),
    fields.filter((field) => !isFolded(field)).flatMap(withStandIns),
    fields.some(isFolded) && element("details", {}, element("summary"), fields.filter(isFolded).flatMap(withStandIns)));
  const neededFirst = [...sections].sort(([, one], [, other]) => one.every(isFolded) - other.every(isFolded));
  byId("form").replaceChildren(...neededFirst.map(set), givenSet(placed), titleBlock());
  hideUnused();
  followChoices();
}

async function followChoices() {
  const isLatest = newTurn();
  const answer = await ask("unused");
  if (!isLatest()) return;
  unused = new Set(answer.unused ?? []);
  hideUnused();
  announce("needs-changed");
}

// A field that holds a value is always shown, so that nothing acts unseen.
function hideUnused() {
  const standing = new Set(Object.keys(state.form?.stand_ins ?? {}).filter(isUnlisted).flatMap(standIns));
  for (const row of rows()) {
    const { name } = row.dataset;
    const isIdle = unused.has(name) || (row.parentElement.matches(".stand-ins") && !standing.has(name));
    row.hidden = isIdle && !isGiven(name) && !missing.includes(name) && !row.contains(document.activeElement);
  }
  for (const part of byId("form").querySelectorAll("details, .inputs, .stand-ins")) {
    const count = part.querySelectorAll(".field:not([hidden])").length;
    part.hidden = !count;
    if (part.matches("details")) part.firstElementChild.textContent = `${say("Optional, or with a default")} (${count})`;
  }
}

// The fields to fill next. For a choice that is not listed, those are the values that its tables would give.
export function neededFields() {
  const lacking = (name) => (isUnlisted(name) ? standIns(name).filter((other) => !isGiven(other) && !unused.has(other)) : []);
  const names = new Set(missing.flatMap((name) => (lacking(name).length ? lacking(name) : [name])));
  const order = rows().map((row) => row.dataset.name);
  const fields = [...state.form.inputs, ...state.form.quantities].filter((field) => names.has(field.name));
  return fields.sort((one, other) => order.indexOf(one.name) - order.indexOf(other.name));
}

export function focusField(name) {
  const row = rows().find((each) => each.dataset.name === name);
  if (!row) return;
  for (let part = row; part !== byId("form"); part = part.parentElement) {
    part.hidden = false;
    if (part.matches("details")) part.open = true;
  }
  (row.querySelector("td > *") ?? byId(`field-${name}`)).focus();
}

export function placeFaults(faults) {
  missing = faults.flatMap((fault) => fault.missing ?? []);
  const names = rows().map((row) => row.dataset.name);
  const owner = (fault) => !fault.missing?.length && [fault.subject, fault.subject?.split(".")[0]].find((name) => names.includes(name));
  for (const row of rows()) {
    const { name } = row.dataset;
    const own = faults.filter((fault) => owner(fault) === name);
    if (missing.includes(name) && touched.has(name) && !isUnlisted(name)) own.push({ message: say("A value is needed.") });
    showFaults(byId(`field-${name}-fault`), own);
    if (!row.matches(".table-field")) byId(`field-${name}`).setAttribute("aria-invalid", own.length > 0);
    if (own.length || missing.includes(name)) row.closest("details")?.setAttribute("open", "");
  }
  hideUnused();
}

function givenSet(placed) {
  const known = new Map(state.form.quantities.map((field) => [field.name, field]));
  // Whatever else a case file gives is shown too, so that nothing acts unseen.
  const unknown = (name) => ({ name, title: "", help: "", type: "number", unit: "", unit_shown: "", range: "", options: [], named: [] });
  const given = Object.keys(state.case.inputs).filter((name) => !placed.has(name));
  const rows = element("div", {}, given.map((name) => fieldRow(known.get(name) ?? unknown(name))));
  const chooser = element("select", { id: "give", "aria-label": say("Give a quantity directly") });
  fillOptions(chooser, [["", ""], ...[...known.values()].map((field) => [field.name, `${field.name}: ${field.title}`])]);
  const chosen = () => byId(`field-${chooser.value}`);
  const add = () => {
    if (chooser.value && !chosen()) rows.append(fieldRow(known.get(chooser.value)));
    if (chosen()) focusField(chooser.value);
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

on("case-changed", (name) => touched.add(name));
on("choice-changed", () => {
  hideUnused();
  followChoices();
});
