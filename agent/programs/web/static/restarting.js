// Goes on once another run of the page answers, or the settings are refused.

const LATE_MS = 180_000;
const card = document.getElementById("restarting");

setTimeout(() => (card.querySelector("[role=alert]").hidden = false), LATE_MS);
for (;;) {
  await new Promise((done) => setTimeout(done, 500));
  const answer = await fetch("/settings/run").catch(() => null);
  if (answer?.ok && (await answer.text()) !== card.dataset.run) break;
}
location.assign(card.dataset.then);
