// Walking the record up and down from any number, and verifying a saved one.
import { announce, byId, element, fillOptions, grid, on, onFiles, say, showFaults, state, verdictMark } from "./page.js";
import { askLong } from "./server.js";
import { showNothing, showSaved } from "./sheet.js";

let traced = "";

// Steps go by their anchors on the sheet: v- for a value, c- for a check.
function steps() {
  const named = (prefix, entries) => Object.entries(entries ?? {}).map(([name, entry]) => [prefix + name, entry]);
  return new Map([...named("c-", state.record?.checks), ...named("v-", state.record?.values)]);
}

function shown(value) {
  if (Array.isArray(value)) return `[${value.slice(0, 6).map(shown).join(", ")}${value.length > 6 ? ", …" : ""}]`;
  return typeof value === "number" ? String(Number(value.toPrecision(6))) : String(value ?? "—");
}

function label(anchor, entry) {
  const unit = typeof entry.value === "string" ? "" : entry.unit?.replace("delta_degC", "K");
  return anchor.startsWith("c-") ? `${say("Check")} ${anchor.slice(2)}` : `${anchor.slice(2)} = ${shown(entry.value)} ${unit}`;
}

const reads = (entry) => [...new Set([...(entry.uses ?? []), ...(entry.scenarios ?? []).flatMap((each) => each.uses)])].map((name) => `v-${name}`);

function part(title, ...content) {
  const body = content.flat().filter(Boolean);
  return body.length ? element("div", { "data-part": title }, element("h3", {}, say(title)), body) : "";
}

function links(anchors, all) {
  const buttons = anchors.filter((anchor) => all.has(anchor)).map((anchor) => element("button", { onclick: () => trace(anchor, true) }, label(anchor, all.get(anchor))));
  return buttons.length > 0 && element("div", { className: "buttons" }, buttons);
}

const support = (entry) => [entry.source, entry.status && say(entry.status), entry.note].filter(Boolean).join(" · ");

function render() {
  const all = steps();
  const entry = all.get(traced);
  fillOptions(byId("traced"), [["", ""], ...[...all].map(([anchor, each]) => [anchor, label(anchor, each)])], traced);
  byId("sheet").querySelector(".picked")?.classList.remove("picked");
  if (!entry) return byId("trace").replaceChildren();
  const step = byId(traced);
  const equation = step?.querySelector(".equation")?.cloneNode(true);
  const rows = (entry.rows ?? []).map((row) => element("tr", {},
    element("td", {}, `${row.file.split("/").pop()}:${row.line}`),
    element("td", {}, Object.entries(row.cells).map((pair) => pair.join(" = ")).join(", "), element("div", { className: "help" }, support(row)))));
  const grounds = Object.entries(entry.rests_on).map(([status, ids]) => element("p", {}, element("strong", {}, `${say(status)}: `), ids.map((id) => id.split("/").pop()).join(", ")));
  step?.classList.add("picked");
  byId("trace").replaceChildren(
    element("h2", { tabIndex: -1 }, label(traced, entry), " ", entry.verdict && verdictMark(entry.verdict)),
    element("p", {}, step?.querySelector(".title, td")?.textContent ?? entry.title),
    part("Formula", equation && element("div", { className: "sheet" }, equation), entry.formula && element("p", {}, element("code", {}, entry.formula)), entry.reason),
    part("As typed", typeof entry.typed === "string" && entry.typed),
    part("Clause and status", support(entry)),
    part("Table rows", rows.length > 0 && grid([say("Line"), say("Cells")], rows)),
    part("Weak evidence under it", grounds),
    part("Depends on", links(reads(entry), all)),
    part("Used by", links([...all].filter(([, other]) => reads(other).includes(traced)).map(([anchor]) => anchor), all)));
}

function trace(anchor, isWalking = false) {
  traced = anchor;
  announce("tab-wanted", "trace");
  render();
  if (isWalking) byId(anchor)?.scrollIntoView({ block: "center" });
  if (document.activeElement !== byId("traced")) byId("trace").querySelector("h2")?.focus();
}

function clicked(event) {
  const link = event.target.closest("a")?.dataset.to;
  const holder = event.target.closest(".step, tr");
  const first = holder?.id || holder?.querySelector("a")?.dataset.to;
  // A row of a table leads to the first step that read it.
  const reader = !link && holder?.id.startsWith("t-") && byId("sheet").querySelector(`.step:has(a[data-to^="${holder.id.replace(/\d+$/, "")}"])`)?.id;
  const anchor = reader || (link ?? first);
  // Back is kept for the cases, so a link within the sheet leaves the address alone.
  if (link) event.preventDefault();
  if (steps().has(anchor)) trace(anchor, event.currentTarget === byId("trace"));
  else byId(link)?.scrollIntoView({ block: "center" });
}

function conclusion({ verified, partly }) {
  if (!verified) return element("p", { className: "verdict fail" }, `✗ ${say("NOT VERIFIED")}`);
  if (partly) return element("p", { className: "verdict not_assessed" }, say("VERIFIED, but its page only in part"));
  return element("p", { className: "verdict pass" }, `✓ ${say("VERIFIED")}`);
}

async function verify(file) {
  announce("tab-wanted", "trace");
  const report = byId("verification");
  const isLatest = showNothing(file.name, "Verifying…");
  report.className = "";
  report.replaceChildren();
  const answer = await askLong("sheet", "verify", { file });
  if (!isLatest()) return;
  if (answer.faults) {
    report.className = "fault";
    showFaults(report, answer.faults);
    return showNothing(file.name, "NOT VERIFIED");
  }
  report.replaceChildren(
    element("p", {}, file.name),
    conclusion(answer),
    ...answer.answers.map((each) => element("div", {}, element("h3", {}, `${say(each.question)}: ${say(each.answer)}`), each.lines.map((line) => element("p", {}, line)))),
    element("p", { className: "help" }, say("This shows consistency, not who made the file.")));
  showSaved(answer, file.name);
}

onFiles(byId("verify-file"), ([file]) => verify(file));
on("verify-wanted", verify);
byId("sheet").onclick = byId("trace").onclick = clicked;
byId("sheet").onkeydown = (event) => event.key === "Enter" && event.target.matches(".equation") && clicked(event);
byId("traced").onchange = () => trace(byId("traced").value, true);
on("record-changed", render);
