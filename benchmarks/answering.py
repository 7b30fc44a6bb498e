"""Times readings with whichever checkout it is run in: a line of JSON in, and the seconds out.

It uses only the public API, so that it runs under an earlier release too.
"""

import gc
import json
import sys
import time


def main() -> None:
    sys.path[0] = "."
    from wsrp_engine import Day, NotApplicable, Plan, Reading, explain_wish

    for line in sys.stdin:
        request, seconds = json.loads(line), None
        if "day" in request:
            day, plan = Day.model_validate(request["day"]), Plan.model_validate(request["plan"])
            gc.freeze()
        else:
            reading, started = Reading.model_validate(request), time.perf_counter()
            try:
                explain_wish(day, plan, reading)
                seconds = time.perf_counter() - started
            except NotApplicable:
                pass
        print(json.dumps(seconds), flush=True)


if __name__ == "__main__":
    main()
