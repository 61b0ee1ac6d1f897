// How a spreadsheet is read and run: which column is which input, what is crossed, and the limit.
import { byId, element, fillOptions, grid, inputNamed, say, state, titled } from "./page.js";

const PLAIN = ["limit", "step", "cross", "from", "to", "decimal", "sheet"];
// No input can be named so.
const OWN = "-";

export function request() {
  const { limit = "", step = "", cross = "", from, to, decimal = "", sheet = "", columns = {}, crossed = [] } = state.work.batch;
  const chosen = Object.entries(columns).filter(([, column]) => column.input);
  const isBare = /^[\d.,]+$/.test(step.trim());
  return {
    file: state.work.file,
    decimal,
    sheet,
    limit,
    step: limit && (isBare ? `${step} ${inputNamed(limit)?.unit ?? ""}` : step).trim(),
    cross,
    crossed: cross ? crossed : [],
    along: from && to ? `${from}..${to}` : "",
    kept: chosen.filter(([, { input }]) => input === OWN).map(([heading]) => heading),
    renamed: chosen.filter(([, { input }]) => input !== OWN).map(([heading, { input, unit }]) => `${input}${unit ? ` [${unit}]` : ""}=${heading}`),
  };
}

function columnRow({ heading, sample, input, likely, has_unit: hasUnit }) {
  const chosen = ((state.work.batch.columns ??= {})[heading] ??= {});
  const select = element("select", { ariaLabel: `${say("Read as")}: ${heading}` });
  const unit = element("input", { value: chosen.unit ?? "", ariaLabel: `${say("Unit")}: ${heading}`, onchange: () => (chosen.unit = unit.value.trim()) });
  const automatic = input ? titled({ name: input, title: state.form.titles[input] }) : "";
  const group = (label, fields) => element("optgroup", { label: say(label) }, fields.map((field) => element("option", { value: field.name }, titled(field))));
  const { inputs, quantities } = state.form;
  const showUnit = () => {
    const due = [...inputs, ...quantities].find(({ name }) => name === (chosen.input || input))?.unit;
    unit.hidden = hasUnit || !due;
    unit.placeholder = `${say("Unit")}, ${say("such as")} ${due}`;
  };
  fillOptions(select, [["", automatic], [OWN, say("My own: do not read it")]]);
  if (likely.length) select.append(group("Perhaps", inputs.filter(({ name }) => likely.includes(name))));
  select.append(group("Inputs", inputs.filter(({ name }) => !likely.includes(name))), group("Give a quantity directly", quantities));
  select.value = chosen.input ?? "";
  select.onchange = () => {
    Object.assign(chosen, { input: select.value, unit: (unit.value = "") });
    showUnit();
  };
  unit.oninput = () => (chosen.input ||= input);
  showUnit();
  return element("tr", {}, element("th", { scope: "row" }, heading, element("div", { className: "help" }, sample)), element("td", {}, select, unit));
}

export function showColumns(columns) {
  const headed = columns.filter((column) => column.heading);
  byId("batch-columns").replaceChildren(headed.length ? grid([say("Column"), say("Read as")], headed.map(columnRow)) : "");
  for (const end of ["from", "to"]) fillOptions(byId(`batch-${end}`), [["", ""], ...headed.map(({ heading }) => [heading, heading])], state.work.batch[end]);
}

// With none ticked, every value is taken.
function showCrossed() {
  const { batch } = state.work;
  const box = ([value, text]) => element("label", {}, element("input", { type: "checkbox", value, checked: Boolean(batch.crossed?.includes(value)) }), text);
  const options = inputNamed(batch.cross)?.options ?? [];
  byId("batch-crossed").hidden = !options.length;
  byId("batch-crossed-list").replaceChildren(...options.map(box));
}

function showStep() {
  byId("batch-stepping").hidden = !state.work.batch.limit;
  const hasOwnUnit = /[^\d.,\s]/.test(state.work.batch.step ?? "");
  byId("batch-step-unit").textContent = hasOwnUnit ? "" : (inputNamed(state.work.batch.limit)?.unit_shown ?? "");
}

export function showSettings() {
  const { batch } = state.work;
  const listed = (isFit) => [["", ""], ...state.form.inputs.filter(isFit).map((field) => [field.name, titled(field)])];
  fillOptions(byId("batch-limit"), listed((field) => field.type === "number" && field.range && !field.options.length));
  fillOptions(byId("batch-cross"), listed((field) => field.type === "choice" && field.options.length));
  for (const name of PLAIN) byId(`batch-${name}`).value = batch[name] ?? "";
  showCrossed();
  showStep();
}

export function takeSetting(control) {
  const { batch } = state.work;
  const name = control.id.replace("batch-", "");
  if (PLAIN.includes(name)) batch[name] = control.value;
  if (name === "cross") {
    batch.crossed = [];
    showCrossed();
  }
  if (control.type === "checkbox") batch.crossed = [...byId("batch-crossed").querySelectorAll(":checked")].map((box) => box.value);
  showStep();
}
