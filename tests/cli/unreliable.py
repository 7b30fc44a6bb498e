"""Stands in for the report's explainer, in a module that its processes can import."""

import os
import time

from assistant.report.rows import Row


class Unreliable:
    def __init__(self, fates, folder, _setting):
        self.fates, self.folder = fates, folder

    def explain(self, task):
        (self.folder / task).touch()
        if self.fates.get(task) == "dies":
            os._exit(1)
        if self.fates.get(task) == "hangs":
            time.sleep(100)
        return Row(task=task, why="done")
