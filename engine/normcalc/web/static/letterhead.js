// The office's letterhead. It is typed once, and stands on every sheet and report made in this browser.
import { announce, byId, onFiles, state } from "./page.js";
import { read, write } from "./storage.js";

const WORDED = ["name", "address"];

function change(key, value) {
  state.letterhead[key] = value;
  byId("logo-remove").hidden = !state.letterhead.logo;
  write("settings", "letterhead", state.letterhead);
  announce("letterhead-changed");
}

export async function loadLetterhead() {
  state.letterhead = (await read("settings", "letterhead")) ?? {};
  for (const key of WORDED) byId(`office-${key}`).value = state.letterhead[key] ?? "";
  byId("logo-remove").hidden = !state.letterhead.logo;
}

for (const key of WORDED) byId(`office-${key}`).oninput = (event) => change(key, event.target.value);
onFiles(byId("office-logo"), ([file]) => change("logo", file.data));
byId("logo-remove").onclick = () => change("logo", "");
