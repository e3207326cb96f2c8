// Checks a file with a dry run, again after each choice about it, and then imports exactly the bytes that were checked.

import { post } from "./actions.js";

const form = document.getElementById("import");
const report = document.getElementById("report");
const chosen = document.getElementById("chosen");
const invitation = chosen.textContent;
let checked;

function say(text, tone = "") {
  report.replaceChildren(Object.assign(document.createElement("p"), { className: `note ${tone}`, textContent: text }));
}

async function send() {
  report.ariaBusy = document.body.inert = true;
  const answer = await post(form.getAttribute("action"), checked);
  report.ariaBusy = document.body.inert = false;
  if (answer.go) location.assign(answer.go);
  else if (answer.html) report.innerHTML = answer.html;
  else say(answer.text, "bad");
}

function startAfresh() {
  chosen.textContent = form.elements.file.files[0]?.name ?? invitation;
  report.replaceChildren();
}

form.addEventListener("change", startAfresh);

// Otherwise choosing the same file again, once it is mended, would not count as a change.
form.elements.file.addEventListener("click", ({ target }) => {
  target.value = "";
  chosen.textContent = invitation;
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const [file] = form.elements.file.files;
  if (file.size > Number(form.dataset.largest)) return say(form.dataset.tooLarge, "bad");
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return say(form.dataset.unreadable, "bad");
  checked = new FormData(form);
  checked.set("file", new Blob([bytes]), file.name);
  say(form.dataset.checking);
  await send();
  report.scrollIntoView({ behavior: "smooth", block: "start" });
});

// Only what the user has changed is sent, so the rest is still judged afresh.
report.addEventListener("change", async ({ target: { name, value } }) => {
  checked.delete(name);
  const values = name === "tab" ? [...report.querySelectorAll("[name=tab]:checked")].map((box) => box.value) : [value];
  for (const one of values) checked.append(name, one);
  await send();
  const controls = [...report.querySelectorAll("[name]")].filter((control) => control.name === name);
  (controls.find((control) => control.value === value) ?? controls[0])?.focus();
});

report.addEventListener("click", async ({ target }) => {
  if (target.id !== "confirm") return;
  checked.set("confirmed", "yes");
  say(form.dataset.importing);
  await send();
  checked.delete("confirmed");
  report.scrollIntoView({ behavior: "smooth", block: "nearest" });
});

// A file may have been chosen before this script arrived.
startAfresh();
document.getElementById("check").disabled = false;
