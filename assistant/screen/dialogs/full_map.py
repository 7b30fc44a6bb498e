"""The map on the whole screen."""

from dataclasses import replace
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Footer

from assistant.screen.charts.map import Map
from assistant.screen.details import exists
from assistant.screen.dialogs.dialog import Dialog
from assistant.screen.scene import Scene, Selected, Subject


class FullMap(Dialog[Subject | None]):
    """Gives what is selected when it closes."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape,f3", "close", "key-close"),
        Binding("right", "option(1)", "key-options", key_display="←→"),
        Binding("left", "option(-1)", show=False),
        Binding("w", "whole_day", "key-whole-day"),
    ]

    def __init__(self, scene: Scene, selected: Subject | None) -> None:
        super().__init__()
        self.map = Map(scene)
        self.map.selected = selected

    def compose(self) -> ComposeResult:
        yield self.map
        yield Footer(compact=True)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "option" or len(self.map.scene.options) > 1

    def on_selected(self, message: Selected) -> None:
        if exists(self.map.scene.state, message.subject):
            self.map.show(self.map.scene, message.subject)

    def action_close(self) -> None:
        self.dismiss(self.map.selected)

    def action_option(self, step: int) -> None:
        scene = self.map.scene
        self.map.show(replace(scene, chosen=(scene.chosen + step) % len(scene.options)), None)

    def action_whole_day(self) -> None:
        self.map.shows_whole_day = not self.map.shows_whole_day
        self.map.draw()
