// What the browser keeps: each piece of work, its batch file, and the office's letterhead.
import { byId, say, showFaults } from "./page.js";

// Examples that were only looked at are kept for Back and reload, and then let go.
const MOST_UNEDITED = 30;

const finished = (request) => new Promise((resolve, reject) => {
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

const database = Promise.resolve().then(() => {
  const opening = indexedDB.open("normcalc", 1);
  opening.onupgradeneeded = () => ["works", "files", "settings"].forEach((name) => opening.result.createObjectStore(name));
  return finished(opening);
});

function warn() {
  showFaults(byId("storage-faults"), [{ message: say("The browser cannot keep your work. Save the case to a file.") }]);
}

async function using(store, mode, act) {
  try {
    const transaction = (await database).transaction(store, mode);
    transaction.onabort = warn;
    const request = act(transaction.objectStore(store));
    transaction.commit();
    return await finished(request);
  } catch {
    return warn();
  }
}

export const read = (store, key) => using(store, "readonly", (kept) => kept.get(key));
export const write = (store, key, value) => using(store, "readwrite", (kept) => kept.put(value, key));

// The file is kept apart, so that it is not written again with each key.
export const keepWork = (work) => write("works", work.id, { ...work, file: null, time: Date.now() });

export function keepFile(work, file) {
  work.file = { ...file, id: crypto.randomUUID() };
  write("files", work.id, work.file);
}

export async function keptWork(id) {
  const work = await read("works", id);
  return work && { ...work, file: (await read("files", id)) ?? null };
}

// The latest first.
export async function keptWorks() {
  const works = (await using("works", "readonly", (kept) => kept.getAll())) ?? [];
  return works.sort((one, other) => other.time - one.time);
}

export const forget = (works) =>
  Promise.all(works.flatMap(({ id }) => ["works", "files"].map((store) => using(store, "readwrite", (kept) => kept.delete(id)))));

export const forgetOldExamples = async () => forget((await keptWorks()).filter((work) => !work.isEdited).slice(MOST_UNEDITED));
