"""Reads { intents, messages, passes } as JSON, and writes hassil's answers and each pass's µs a message."""

import json
import sys
import time

from hassil import Intents, recognize

job = json.load(sys.stdin)
intents = Intents.from_dict(job["intents"])
times = []
for _ in range(job["passes"]):
    start = time.perf_counter()
    results = [recognize(text, intents) for text in job["messages"]]
    times.append(1e6 * (time.perf_counter() - start) / len(results))
json.dump({"answers": [result and result.intent.name for result in results], "times": times}, sys.stdout)
