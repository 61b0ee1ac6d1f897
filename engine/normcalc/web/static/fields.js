// One input of the form: its label, its control, its help and its faults.
import { announce, element, fillOptions, onFiles, say, state } from "./page.js";
import { tableControl } from "./table_field.js";

const BARE = /^[-+−]?[\d.,\s]*\d([eE][-+]?\d+)?$|\]$/;
// No choice can be spelled so.
const NOT_LISTED = " ";

export function setValue(name, typed) {
  if (typed) state.case.inputs[name] = typed;
  else delete state.case.inputs[name];
  announce("case-changed", name);
}

export const standIns = (name) => state.form.stand_ins[name] ?? [];

export const isUnlisted = (name) =>
  !(name in state.case.inputs) && (state.work.unlisted.includes(name) || standIns(name).some((other) => other in state.case.inputs));

export const optionsOf = (field) => (field.type === "truth" ? [["yes", say("yes")], ["no", say("no")]] : (field.options ?? []));

function asText(typed) {
  if (Array.isArray(typed)) return `[${typed.map(asText).join("; ")}]`;
  return typeof typed === "object" ? JSON.stringify(typed) : (typed ?? "");
}

function placeholder(field) {
  const fallback = field.default && `${say("default")}: ${optionsOf(field).find(([value]) => value === field.default)?.[1] ?? field.default}`;
  return fallback || (field.optional ? say("optional") : "");
}

function choiceControl(field, id) {
  const typed = asText(state.case.inputs[field.name]);
  const options = optionsOf(field);
  const select = element("select", { id });
  const other = typed && !options.some(([value]) => value === typed) ? [[typed, typed]] : [];
  const unlisted = standIns(field.name).length ? [[NOT_LISTED, say("Not listed: give its data")]] : [];
  fillOptions(select, [["", placeholder(field)], ...options, ...other, ...unlisted], isUnlisted(field.name) ? NOT_LISTED : typed);
  select.onchange = () => {
    state.work.unlisted = state.work.unlisted.filter((name) => name !== field.name);
    if (select.value === NOT_LISTED) state.work.unlisted.push(field.name);
    setValue(field.name, select.value.trim());
    announce("choice-changed");
  };
  return [select];
}

function textControl(field, id) {
  // The unit stands beside the field, so a bare number in it is not a guess.
  const typed = asText(state.case.inputs[field.name]);
  const suffix = ` ${field.unit}`;
  const bare = field.unit && typed.endsWith(suffix) && BARE.test(typed.slice(0, -suffix.length)) ? typed.slice(0, -suffix.length) : typed;
  const input = element("input", { id, value: bare, placeholder: placeholder(field), spellcheck: false });
  const unit = element("span", { className: "unit" }, field.unit_shown);
  const showUnit = () => (unit.hidden = !field.unit || Boolean(input.value.trim() && !BARE.test(input.value.trim())));
  input.oninput = () => {
    const text = input.value.trim();
    showUnit();
    setValue(field.name, text && !unit.hidden ? text + suffix : text);
  };
  showUnit();
  const takeFile = (name) => {
    input.value = name;
    input.oninput();
  };
  return [input, unit, field.type === "list" && !field.options.length && upload(field, takeFile)];
}

export function upload(field, take) {
  const picker = element("input", { type: "file", accept: ".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.parquet", "aria-label": `${say("Table file for")} ${field.name}` });
  onFiles(picker, ([file]) => {
    state.case.files[file.name] = file.data;
    take(file.name);
  });
  return element("label", { className: "button" }, say("File"), picker);
}

export function fieldRow(field) {
  const id = `field-${field.name}`;
  const isChoice = optionsOf(field).length && field.type !== "list";
  const parts = (field.type === "table" ? tableControl : isChoice ? choiceControl : textControl)(field, id);
  const range = field.range && `${field.range} ${field.unit_shown}`;
  const form = field.type === "list" && `[${field.options.slice(0, 2).map(([value]) => value).join("; ") || "1; 2"}]`;
  const help = [[range, ...field.named].filter(Boolean).join(` ${say("or")} `), form, field.help].filter(Boolean).join(" · ");
  const canVary = !["list", "table"].includes(field.type) && (field.range || isChoice);
  const limit = { type: "button", "aria-label": `${say("Limit")}: ${field.name}`, onclick: () => announce("limit-wanted", field.name) };
  parts[0].setAttribute("aria-describedby", `${id}-help ${id}-fault`);
  return element("div", { className: `field ${field.type}-field`, "data-name": field.name },
    element("label", { htmlFor: id }, `${[field.part, field.title].filter(Boolean).join(": ")} `, element("code", {}, field.name)),
    element("div", { className: "control" }, parts, canVary && element("button", limit, say("Limit"))),
    element("div", { className: "help", id: `${id}-help` }, help),
    element("div", { className: "fault", id: `${id}-fault` }));
}
