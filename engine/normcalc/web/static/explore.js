// How the case answers to its inputs: a sweep of one or two, or all of them ranked by their effect on a result.
import { announce, byId, element, fillOptions, grid, inputNamed, on, parsed, say, showFaults, state, titled, turns } from "./page.js";
import { optionsOf } from "./fields.js";
import { askLong, cancel } from "./server.js";

const SETTINGS = ["first", "first-from", "first-to", "second", "second-from", "second-to", "result"];
const newTurn = turns();
const setting = (name) => byId(`explore-${name}`).value.trim();
const shown = (amount, digits, more = {}) => amount.toLocaleString(state.lang, { maximumSignificantDigits: digits, useGrouping: false, ...more });

function varied(axis) {
  const [name, from, to] = [axis, `${axis}-from`, `${axis}-to`].map(setting);
  return name && (from || to ? `${name}=${from}..${to} ${inputNamed(name).unit}` : name);
}

function clear() {
  cancel("explore");
  showFaults(byId("explore-faults"), []);
  byId("explored").replaceChildren();
  return newTurn();
}

async function run(action, body, render) {
  const isLatest = clear();
  const answer = await askLong("explore", action, body);
  if (!isLatest()) return;
  showFaults(byId("explore-faults"), answer.faults ?? []);
  if (!answer.faults) byId("explored").replaceChildren(render(answer));
}

function ranking({ value, unit, effect_unit: effectUnit, inputs }) {
  const greatest = Math.max(...inputs.map(({ effect }) => Math.abs(effect ?? 0))) || 1;
  const row = ({ name, step, effect, remark }) => {
    const bar = element("div", { className: effect < 0 ? "lowers" : "raises" });
    bar.style.width = `${(50 * Math.abs(effect ?? 0)) / greatest}%`;
    return element("tr", {},
      element("th", { scope: "row" }, titled({ name, title: state.form.titles[name] }), element("div", { className: "help" }, remark)),
      element("td", {}, step),
      element("td", {}, effect === null ? "—" : shown(effect, 3, { signDisplay: "exceptZero" })),
      element("td", { className: "bars" }, bar));
  };
  const result = setting("result");
  return element("div", { className: "card ranking" },
    element("h2", {}, `${titled({ name: result, title: state.form.titles[result] })} = ${shown(value, 4)} ${unit}`),
    grid([say("Input"), say("Step"), [say("Effect"), effectUnit].filter(Boolean).join(", "), say("Lowers | raises")], inputs.map(row)));
}

function showUnits() {
  for (const axis of ["first", "second"]) {
    const field = inputNamed(setting(axis));
    byId(`explore-${axis}-ends`).hidden = !field || optionsOf(field).length > 0;
    byId(`explore-${axis}-unit`).textContent = field ? `${field.range} ${field.unit_shown}` : "";
  }
  byId("sweep").disabled = !setting("first");
  byId("rank").disabled = !setting("result");
}

byId("sweep").onclick = () => run("sweep", { varied: ["first", "second"].map(varied).filter(Boolean) }, ({ html }) => parsed(html));
byId("rank").onclick = () => run("ranking", { result: setting("result") }, ranking);
byId("explore-options").oninput = ({ target }) => {
  if (target.matches("select")) for (const end of ["from", "to"]) Object.assign(byId(`${target.id}-${end}`) ?? {}, { value: "" });
  state.work.explore = Object.fromEntries(SETTINGS.map((name) => [name, setting(name)]));
  announce("work-edited");
  showUnits();
  clear();
};
on("case-changed", clear);
on("work-changed", clear);
on("form-changed", () => {
  const { inputs, quantities, results } = state.form;
  const listed = (fields) => fields.map((field) => [field.name, titled(field)]);
  const single = inputs.filter((field) => field.type === "number" || (field.type !== "list" && optionsOf(field).length));
  const numbers = quantities.filter((field) => field.type === "number");
  numbers.sort((one, other) => results.includes(other.name) - results.includes(one.name));
  for (const axis of ["first", "second"]) fillOptions(byId(`explore-${axis}`), [["", ""], ...listed(single)]);
  fillOptions(byId("explore-result"), listed(numbers));
  for (const name of SETTINGS) byId(`explore-${name}`).value = state.work.explore[name] ?? (name === "result" ? setting(name) : "");
  showUnits();
});
