"""Audits drawings with ezdxf, and measures them as a drafter would. releng/check-dxf runs it."""

import argparse
import json
import logging
import math
import pathlib
import re
import subprocess
import sys
import tempfile
from collections import defaultdict

from ezdxf import recover

METERS = {"ft": 0.3048, "in": 0.0254, "m": 1, "mm": 0.001}
CUBIC_METERS = {"gal": 0.003785411784, "m3": 1}
INSUNITS = {2: "ft", 6: "m"}
# Coordinates are stated to a hundredth of a unit, so a length between them is no better.
PLAN_TOLERANCE = 0.015
TOLERANCE = 0.0001


class Drawing:
    """The lines of a drawing, by layer and by the name in their extended data."""

    def __init__(self, path):
        self.document, auditor = recover.readfile(path)
        self.faults = [entry.message for entry in auditor.errors + auditor.fixes]
        self.unit = INSUNITS[self.document.header["$INSUNITS"]]
        self.measured = 0
        self.lines = defaultdict(list)
        self.frames = []
        space = self.document.modelspace()
        self.texts = [(text.dxf.layer, text.dxf.align_point, text.dxf.text) for text in space.query("TEXT")]
        for entity in space:
            if entity.dxf.layer not in self.document.layers:
                self.faults.append(f"the layer {entity.dxf.layer} is not declared")
        for line in space.query("LWPOLYLINE"):
            points = list(line.vertices())
            if line.dxf.layer == "C-ANNO-TITL":
                self.frames.append((points[0], points[2]))
            elif line.has_xdata("VOLUTE"):
                view, subject = (tag.value for tag in line.get_xdata("VOLUTE"))
                self.lines[line.dxf.layer, view if "SECT" in line.dxf.layer else "", subject].append(points)

    def find(self, layer, subject, view=""):
        return self.lines.get((layer, view, subject), [])

    def texts_around(self, point, layer):
        """The labels on a layer, within the frame that holds a point."""
        frame = next(frame for frame in self.frames if inside(point, frame))
        return [(at, words) for on, at, words in self.texts if on == layer and inside(at, frame)]

    def elevation(self, point):
        """Reads a point's elevation off the labels of its grid, which must be as exaggerated as its note says."""
        marks = sorted((at.y, float(words)) for at, words in self.texts_around(point, "C-PROF-GRID-TEXT") if "+" not in words)
        exaggeration = (marks[-1][0] - marks[0][0]) / (marks[-1][1] - marks[0][1])
        notes = " ".join(words for _, words in self.texts_around(point, "C-ANNO-NOTE"))
        if abs(exaggeration - float(re.search(r"exaggeration (\d+)", notes)[1])) > TOLERANCE:
            self.faults.append(f"a grid is exaggerated {exaggeration} times, which its note does not say")
        return marks[0][1] + (point[1] - marks[0][0]) / exaggeration

    def length(self, figure):
        return None if figure is None else figure["value"] * METERS[figure["unit"]] / METERS[self.unit]

    def compare(self, what, drawn, calculated, tolerance=TOLERANCE):
        if calculated is not None:
            self.measured += 1
            if abs(drawn - calculated) > tolerance:
                self.faults.append(f"{what} is drawn as {drawn:.4f} and calculated as {calculated:.4f}")


def inside(point, frame):
    return all(frame[0][axis] <= point[axis] <= frame[1][axis] for axis in (0, 1))


def length_of(points):
    return sum(map(math.dist, points, points[1:]))


def measure_mains(drawing, results):
    for main in results["mains"]:
        name, pipes = main["main"], main["pipes"]
        if not pipes or not all(pipe["length"] for pipe in pipes):
            continue
        length = sum(drawing.length(pipe["length"]) for pipe in pipes)
        (plan,) = drawing.find("C-SSWR-FORC", name)
        drawing.compare(f"the plan of {name}", length_of(plan), length, PLAN_TOLERANCE * len(plan))
        for invert in drawing.find("C-PROF-INVT", name):
            drawing.compare(f"the profile of {name}", invert[-1][0] - invert[0][0], length)
            crown = drawing.find("C-PROF-CRWN", name)[0]
            bore = drawing.elevation(crown[0]) - drawing.elevation(invert[0])
            drawing.compare(f"the bore of {name}", bore, drawing.length(pipes[0]["bore"]))
            for summit in main["summits"] or []:
                point = min(invert, key=lambda each: abs(each[0] - invert[0][0] - drawing.length(summit["from"])))
                drawing.compare(f"a summit's place on {name}", point[0] - invert[0][0], drawing.length(summit["from"]))
                drawing.compare(f"a summit of {name}", drawing.elevation(point), drawing.length(summit["elevation"]))


def measure_sewers(drawing, results):
    manholes = {each["manhole"]: each for sewer in results["sewers"] for each in sewer["manholes"]}
    for reach in results["reaches"]:
        name = reach["reach"]
        if reach["slope"] is None or reach["invertedSiphon"]:
            continue
        (plan,), (invert,) = drawing.find("C-SSWR-PIPE", name), drawing.find("C-PROF-INVT", name)
        run = invert[1][0] - invert[0][0]
        upper, lower = map(drawing.elevation, invert)
        drawing.compare(f"the plan of {name}", length_of(plan), run, PLAN_TOLERANCE)
        drawing.compare(f"the slope of {name}", 100 * (upper - lower) / run, reach["slope"]["value"])
        if reach["diameter"]:
            (crown,) = drawing.find("C-PROF-CRWN", name)
            drawing.compare(f"the size of {name}", drawing.elevation(crown[0]) - upper, drawing.length(reach["diameter"]))
        if reach["upperGrade"]:
            (grade,) = drawing.find("C-PROF-HGLN", name)
            drawing.compare(f"the upper grade of {name}", drawing.elevation(grade[0]), drawing.length(reach["upperGrade"]))
            drawing.compare(f"the lower grade of {name}", drawing.elevation(grade[-1]), drawing.length(reach["lowerGrade"]))
        for outline in drawing.find("C-PROF-STRC", reach["from"]):
            rim = drawing.elevation(max(outline, key=lambda point: point[1]))
            drawing.compare(f"the depth of {reach['from']}", rim - upper, drawing.length(manholes[reach["from"]]["depth"]))


def measure_zones(drawing, results):
    for zone in results["zones"]:
        name = zone["zone"]
        for invert, crown in zip(drawing.find("C-PROF-INVT", name), drawing.find("C-PROF-CRWN", name)):
            (plan,) = drawing.find("C-SSWR-LPRS", name)
            drawing.compare(f"the profile of {name}", invert[-1][0] - invert[0][0], length_of(plan))
            bore = drawing.elevation(crown[0]) - drawing.elevation(invert[0])
            drawing.compare(f"the bore of {name}", bore, drawing.length(zone["bore"]))
    if results["networks"] and all(network["length"] for network in results["networks"]):
        drawn = sum(length_of(drawing.find("C-SSWR-LPRS", zone["zone"])[0]) for zone in results["zones"])
        drawing.compare("the plan of the zones", drawn, sum(drawing.length(each["length"]) for each in results["networks"]))


def measure_wells(drawing, results):
    for station in results["stations"]:
        name, well = station["station"], station["wetWell"]
        view = f"Section of wet well {name}"
        if not (well["activeVolume"] and well["deadVolume"]):
            continue
        (off,), (on,) = (drawing.find("C-SECT-LEVL", level, view) for level in ("Pump-off level", "Lead-on level"))
        drawing.compare(f"the drawdown of {name}", on[0][1] - off[0][1], drawing.length(well["drawdown"]))
        if well["area"] and any(words.startswith("Inside diameter") for _, words in drawing.texts_around(off[0], "C-SECT-TEXT")):
            floor = max(point[1] for point in drawing.find("C-SECT-WALL", "Base slab", view)[0])
            dead = math.pi * length_of(off) ** 2 / 4 * (off[0][1] - floor) * METERS[drawing.unit] ** 3
            drawing.compare(f"the dead volume of {name}", dead, well["deadVolume"]["value"] * CUBIC_METERS[well["deadVolume"]["unit"]])


def render(drawing, stem):
    """Saves a picture of the whole drawing, and one of each view."""
    import matplotlib

    matplotlib.use("agg")
    logging.getLogger("matplotlib.font_manager").disabled = True
    from ezdxf.addons.drawing import Frontend, RenderContext
    from ezdxf.addons.drawing.matplotlib import MatplotlibBackend
    from ezdxf.addons.drawing.properties import LayoutProperties
    from matplotlib import pyplot

    figure = pyplot.figure()
    axes = figure.add_axes([0, 0, 1, 1])
    space = drawing.document.modelspace()
    paper = LayoutProperties.from_layout(space)
    paper.set_colors("#ffffff")
    context = RenderContext(drawing.document)
    context.set_current_layout(space)
    Frontend(context, MatplotlibBackend(axes)).draw_layout(space, layout_properties=paper)
    header = drawing.document.header
    for number, (low, high) in enumerate([(header["$EXTMIN"], header["$EXTMAX"])] + drawing.frames):
        width, height = high[0] - low[0], high[1] - low[1]
        figure.set_size_inches(16 * width / max(width, height), 16 * height / max(width, height))
        axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
        figure.savefig(f"{stem}-{number}.png", dpi=110)
    pyplot.close(figure)


def check(volute, design, folder, pictures):
    def run(*arguments):
        return subprocess.run([volute, *arguments], capture_output=True, text=True, check=True).stdout

    file = folder / f"{design.stem}.dxf"
    run("export", design, "-o", file)
    drawing = Drawing(file)
    if run("export", design, "--to", "dxf").encode("ascii") != file.read_bytes():
        drawing.faults.append("a second export gives other bytes")
    results = json.loads(run("calc", design, "--format", "json"))
    for measure in (measure_mains, measure_sewers, measure_zones, measure_wells):
        measure(drawing, results)
    if pictures:
        pictures.mkdir(parents=True, exist_ok=True)
        render(drawing, pictures / design.stem)
    print(f"{design.stem}: {len(drawing.frames)} views in {drawing.unit}, {drawing.measured} measurements, {len(drawing.faults)} faults")
    for fault in drawing.faults:
        print("  " + fault)
    return not drawing.faults


def main():
    volute, examples = sys.argv[1], pathlib.Path(sys.argv[2])
    parser = argparse.ArgumentParser(prog="releng/check-dxf")
    parser.add_argument("--pictures", type=pathlib.Path, metavar="FOLDER")
    parser.add_argument("designs", type=pathlib.Path, nargs="*")
    options = parser.parse_args(sys.argv[3:])
    designs = options.designs or [path for path in sorted(examples.glob("*.lift")) if path.stem != "pumps"]
    with tempfile.TemporaryDirectory() as folder:
        passed = [check(volute, design, pathlib.Path(folder), options.pictures) for design in designs]
    sys.exit(0 if all(passed) else 1)


main()
