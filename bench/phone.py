"""As bench.headset, for phones: through the page's socket, each phone's headset process, the broker and the agent.

    python -m bench.phone --phones 8 --seconds 120

The phones are scripts on loopback, so a browser's buffers, Wi-Fi and Bluetooth are not included.
"""

import argparse
import os
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from bench.headset import CHAMBER, make_work
from tests.support.phone import SocketPhone
from tests.support.web import running_store
from voice.dialogue.language import load_language
from voice.speech.synthetic import SyntheticSpeaker

SPEAKER = SyntheticSpeaker(load_language("en"))


class TimedPhone(SocketPhone):
    """Its driver answers 0.2 s after each prompt, and again every few seconds until understood."""

    def __init__(self, store, operator):
        self.delays, self.replies, self.working = [], 0, False
        self._office, self._topic = store.device, f"operators/{operator}/instruction"
        self._quiet, self._spoke_at, self._heard = 0, None, 0
        super().__init__(store.url, operator=operator)

    def on_block(self, played):
        if self.mouth.busy:
            self._spoke_at, self._heard = self.clock.due - 0.02, len(self._texts("heard"))
        elif self._spoke_at and played.any():
            if len(self._texts("heard")) > self._heard:
                self.delays.append(time.monotonic() - self._spoke_at)
            self._spoke_at = None
        self._quiet = 0 if self.playing or self.mouth.busy else self._quiet + 1
        due = self._quiet >= (150 if self._spoke_at else 10)
        if self.working and due and (reply := self._reply()):
            self.replies += 1
            self.mouth.add(SPEAKER.say(reply))

    def _texts(self, kind):
        return [news["text"] for news in self.news if news["type"] == kind]

    def _reply(self):
        prompt, trip = self._texts("said")[-1], self._office.latest.get(self._topic, {})
        answers = {
            "start work.": "start",
            "Label?": trip.get("pallet_check"),
            "Check?": trip.get("to_check" if trip.get("lifted") else "from_check"),
            "Set it down.": "ready",
            "Load it.": "ready",
        }
        return next((answer for ending, answer in answers.items() if prompt.endswith(ending)), None)


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--phones", type=int, default=8)
    parser.add_argument("--seconds", type=float, default=120)
    options = parser.parse_args()
    with (
        tempfile.TemporaryDirectory() as name,
        running_store(Path(name), CHAMBER) as store,
        ExitStack() as on,
    ):
        make_work(store.device, int(options.phones * options.seconds / 10))
        phones = []
        for number in range(options.phones):
            SPEAKER.profile().save(store.agent.data / f"phones/op{number}.profile")
            phones.append(on.enter_context(TimedPhone(store, f"op{number}")))
        for phone in phones:
            phone.wait_for("said")
        for phone in phones:
            phone.working = True
            time.sleep(0.4)
        time.sleep(options.seconds)
        delays = 1000 * np.array([delay for phone in phones for delay in phone.delays])
        print("p50 {:.0f} ms, p95 {:.0f} ms, max {:.0f} ms".format(*np.percentile(delays, [50, 95, 100])))
        print(f"Understood {len(delays)} of {sum(phone.replies for phone in phones)} replies.")
        print(f"Still connected: {sum(phone.connected for phone in phones)}. Load: {os.getloadavg()[0]:.1f}")


if __name__ == "__main__":
    main()
