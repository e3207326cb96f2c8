// Follows a replay's progress, and shows its outcome when it ends.

import { refresh } from "./live.js";

const PAUSE_MS = 1_000;

for (;;) {
  await new Promise((done) => setTimeout(done, PAUSE_MS));
  const card = document.getElementById("running");
  if (!card) continue;
  const state = await fetch("/spreadsheets/saving/progress").then((answer) => answer.json()).catch(() => null);
  if (state?.running) {
    card.querySelector("progress").value = state.share;
    card.querySelector("#share").textContent = `${Math.floor(100 * state.share)} %`;
  } else await refresh();
}
