// Asking the server. Long work shows how far it is, and can be cancelled.
import { byId, element, pause, say, showFaults, state } from "./page.js";

const PATIENCE = 700;
const underWay = new Map();

async function post(action, body, signal) {
  try {
    const request = { method: "POST", headers: { "Content-Type": "application/json" }, signal };
    const response = await fetch(`api/${action}`, { ...request, body: JSON.stringify({ lang: state.lang, case: state.case, ...body }) });
    return response.ok ? { response } : await response.json();
  } catch {
    const message = signal?.aborted ? "Cancelled." : "The workbench does not answer. Is it still running, and is the file under 30 MB?";
    return { faults: [{ message: say(message) }], isCancelled: signal?.aborted };
  }
}

const answerOf = ({ response, ...refusal }) => (response ? response.json() : refusal);

// The answer, or an object with `faults`.
export const ask = async (action, body = {}) => answerOf(await post(action, body));

// As `ask`. A later request for the same `purpose` cancels this one.
export const askLong = async (purpose, action, body) => answerOf(await followed(purpose, action, body));

export function cancel(purpose) {
  const work = underWay.get(purpose);
  if (!work) return;
  work.controller.abort();
  post("cancel", { of: work.job, case: null });
}

async function followed(purpose, action, body) {
  cancel(purpose);
  const work = { job: crypto.randomUUID(), controller: new AbortController() };
  underWay.set(purpose, work);
  showProgress(purpose, work);
  const answer = await post(action, { letterhead: state.letterhead, ...body, job: work.job }, work.controller.signal);
  if (underWay.get(purpose) === work) underWay.delete(purpose);
  if (!underWay.size) byId("working").hidden = true;
  return answer;
}

const clock = (seconds) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;

async function showProgress(purpose, work) {
  const bar = byId("progress");
  const left = byId("time-left") ?? bar.parentElement.appendChild(element("span", { id: "time-left" }));
  await pause(PATIENCE);
  while (underWay.get(purpose) === work) {
    byId("working").hidden = false;
    const { done, total, seconds_left: seconds } = await ask("progress", { of: work.job, case: null });
    if (total && done) bar.value = done / total;
    else bar.removeAttribute("value");
    left.textContent = seconds ? ` ${say("Time left:")} ${clock(Math.ceil(seconds))}` : "";
    await pause(PATIENCE);
  }
}

export async function download(action, body, faultsGoTo) {
  const { response, faults = [] } = await followed(`${action} ${body.format}`, action, body);
  showFaults(faultsGoTo, faults);
  if (!response) return;
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const link = element("a", { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

byId("cancel").onclick = () => [...underWay.keys()].forEach(cancel);
