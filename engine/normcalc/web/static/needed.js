// What stands in place of the sheet while a case has no result: what is still needed, and a picture.
import { focusField, neededFields } from "./form.js";
import { byId, element, figure, on, pause, state, turns } from "./page.js";
import { ask } from "./server.js";

const DRAWING_PAUSE = 200;
const newTurn = turns();
let sketch = null;

function listNeeded() {
  const fields = state.form ? neededFields() : [];
  const wording = (field) => [field.part, field.title || field.name].filter(Boolean).join(": ");
  const item = (field) => element("li", {}, element("button", { className: "link", onclick: () => focusField(field.name) }, wording(field)));
  byId("needed").hidden = !fields.length;
  byId("needed-list").replaceChildren(...fields.map(item));
}

export async function showDraft() {
  const isLatest = newTurn();
  byId("draft").hidden = false;
  listNeeded();
  let answer = {};
  if (state.form.has_preview) {
    await pause(DRAWING_PAUSE);
    answer = isLatest() ? await ask("preview") : {};
  }
  if (isLatest() && !answer.pictures?.length) answer = await (sketch ??= ask("sketch"));
  if (isLatest()) byId("pictures").replaceChildren(...(answer.pictures ?? []).map(figure));
}

export function hideDraft() {
  newTurn();
  byId("draft").hidden = true;
  byId("pictures").replaceChildren();
}

on("needs-changed", listNeeded);
on("work-changed", () => {
  sketch = null;
  hideDraft();
});
