"""Someone at the keypad, who chooses by label and reads the screen."""

from faultcalc.firmware.displays.canvas import INVERSE
from faultcalc.tools.sim.calculator import Calculator

_BUILDS = {"steel": "Cu wire, steel", "nonmagnetic": "Cu wire, PVC/alum"}


class User(Calculator):
    def __init__(self, folder):
        self.folder = folder
        super().__init__(folder)

    @property
    def job(self):
        return self.app.workspace.job

    def screen(self):
        return " ".join(" ".join(self.lines()).split())

    def page(self):
        """All of a scrolling page, as one line."""
        lines = self.lines()[1:7]
        while "B↓" in self.lines()[7]:
            self.press("B")
            lines += self.lines()[2:7]
        return " ".join(" ".join(lines).split())

    def highlighted(self):
        return self.lines()[self.app.renderer.frame._styles.index(INVERSE)]

    def move_to(self, label):
        """By the row's whole label, which a small display may cut; and on through a list's More values."""
        for _ in range(120):
            view = self.app.view()
            row = view.row(view.cursor)
            if label in self.highlighted() or label in row.label:
                return
            if row.label == "More values..." and not any(label in each.label + " " for each in view.rows()):
                self.press("#")
                continue
            self.press("B")
        raise AssertionError(f"no {label} in\n{self.boxed_text()}")

    def choose(self, *labels):
        for label in labels:
            self.move_to(label)
            self.press("#")

    def enter(self, *values):
        for value in values:
            asked = self.app.view()
            self.press(str(value).replace(".", "*").replace("/", "*"))
            if self.app.view() is asked:  # a row's number needs no more
                self.press("#")

    def menu(self, *labels):
        """From an answer, into its menu."""
        self.press("#")
        self.choose(*labels)

    def change(self, label, value):
        self.menu("Change values", label)
        self.enter(value)

    def go_home(self):
        while not self.lines()[0].startswith("faultcalc"):
            self.press("D")

    def open_point(self, name):
        self.go_home()
        self.choose("Open a job", self.app.workspace.name[:12])
        self.enter([point.name for point in self.job.walk()].index(name) + 1)

    def new_transformer(self, kva=1500, z_pct=5.75, tolerance=0, volts=480):
        self.go_home()
        self.choose("New job", "1 Transformer")
        self.enter(volts, kva, z_pct, tolerance)

    def add_wire(self, size="6", length=15, sets=1, conduit="steel", route=("Add wire",)):
        self.menu(*route)
        self.enter(size)
        self.choose(_BUILDS[conduit])
        self.enter(length, sets)

    def _enter_step(self, point):
        values = point.values
        if point.kind == "wire" and "c" in values:
            self.menu("Add other", "Wire by C value")
            self.enter(values["c"], values["length_ft"], values["sets"])
        elif point.kind == "wire":
            route = ("Add other", "1-phase branch") if values.get("phase") == 1 else ("Add wire",)
            self.add_wire(values["size"], values["length_ft"], values["sets"], values["conduit"], route)
        else:
            if point.parent:
                self.menu("Add other", "Transformer")
            else:
                self.choose("New job", "Utility amps" if point.kind == "source" else "1 Transformer")
            self.enter(*(values[key] for key in ("volts", "amps", "kva", "z_pct", "z_tolerance_pct") if key in values))

    def enter_job(self, job):
        """Key in one of the example jobs. Returns the name that the calculator gave each point."""
        names = {}
        for point in job.points:
            if point.parent:
                self.open_point(names[point.parent])
            self._enter_step(point)
            names[point.name] = self.job.points[-1].name
            for label, field in (("Volts high", "voltage_rise_pct"), ("X/R", "x_r")):
                if field in point.values:
                    self.change(label, point.values[field])
            if "motor_amps" in point.values:
                self.menu("Motors", "Motor amps")
                self.enter(point.values["motor_amps"])
            if "motors" in point.values:
                self.menu("Motors", "Count motors", "No")
        return names
