"""Exports a model as a Functional Mock-up Unit through omc. An FMU has only signals, so air ports become signals."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from desiccantlib import catalogue
from desiccantlib.engines.openmodelica import compiler, process, sources
from desiccantlib.engines.wrapper import WRAPPER, identifiers, literal, wrapper_source
from desiccantlib.errors import InputError
from desiccantlib.modelica import Instance
from desiccantlib.modelica.library import LIBRARY, Files
from desiccantlib.modelica.tokens import quote
from desiccantlib.settings import make_spec
from desiccantlib.tables.writing import write_bytes

_FLOW, _BOUNDARY = f"{LIBRARY}.Sources.AirFlow", f"{LIBRARY}.Sources.AirBoundary"
_SENSOR = f"{LIBRARY}.Sensors.AirState"
# Without this, co-simulation takes one explicit Euler step for each communication step, which no wheel survives.
_FLAGS = "--fmiFlags=s:cvode --fmuRuntimeDepends=modelica --fmiFilter=protected"

_INLET = """\
  input Real {port}_V_flow(unit = "m3/s", start = 2300/3600) "Flow, as dry air at 20 degC and 101325 Pa";
  input Real {port}_T(unit = "K", start = 293.15) "Temperature";
  input Real {port}_x(unit = "kg/kg", start = 0.008) "Water per kg of dry air";
  output Real {port}_p(unit = "Pa") = {port}_source.port.p "Pressure";
protected
  {flow} {port}_source(use_V_flow_in = true, use_T_in = true, use_x_in = true);
equation
  connect({port}_source.port, {part}.{port});
  {port}_source.V_flow_in = {port}_V_flow;
  {port}_source.T_in = {port}_T;
  {port}_source.x_in = {port}_x;
public
"""
_OUTLET = """\
  input Real {port}_p(unit = "Pa", start = 101325) "Pressure";
  output Real {port}_T(unit = "K") = {port}_sensor.T "Temperature";
  output Real {port}_x(unit = "kg/kg") = {port}_sensor.x "Water per kg of dry air";
protected
  {sensor} {port}_sensor(dynamic = false);
  {boundary} {port}_sink(use_p_in = true);
equation
  connect({part}.{port}, {port}_sensor.port_a);
  connect({port}_sensor.port_b, {port}_sink.port);
  {port}_sink.p_in = {port}_p;
public
"""


def export_fmu(
    model: str,
    out: str | os.PathLike[str] | None = None,
    *,
    settings: Mapping[str, Any] | None = None,
    file: Files = None,
) -> Path:
    """Write a plant, component or other model as an FMU for FMI 2.0 model exchange and co-simulation.

    `out` is by default the model's name with `.fmu`. Returns the path written. Needs OpenModelica and CMake.
    """
    spec = make_spec(model, settings, file)
    instance = catalogue.instance_of(spec)
    name = re.sub(r"\W", "_", identifiers(spec.name)[-1], flags=re.ASCII)
    target = Path(f"{name}.fmu" if out is None else out)
    if target.suffix.lower() != ".fmu" or target.is_dir():
        raise InputError(f"{str(target)!r} cannot be the FMU. Give the name of a file that ends in .fmu.")
    text = wrapper_source(spec, library=instance.library) + _unit_source(instance, f"{name}_FMU")
    compiler.find_omc()
    commands = [
        f'setCommandLineOptions("{_FLAGS}")',
        f'buildModelFMU({name}_FMU, version = "2.0", fmuType = "me_cs", fileNamePrefix = "{name}")',
    ]
    with process.work_folder() as folder:
        answers = sources.translate(sources.source_texts(spec, [_FLOW, _BOUNDARY, _SENSOR]), text, commands, folder)
        if not (folder / f"{name}.fmu").is_file():
            raise sources.failure(spec.name, answers)
        write_bytes(target, (folder / f"{name}.fmu").read_bytes())
    return target


def _unit_source(model: Instance, name: str) -> str:
    """The model that is exported, whose top-level inputs and outputs are the FMU's."""
    public = [part for part in model.components if not part.protected and part.enabled]
    ports = [part for part in public if part.is_connector and any("flow" in v.prefixes for v in part.components)]
    if ports:
        body = _component_with_signals(model, ports)
    else:
        starts = [f"{name}(start = {literal(value)})" for name, value in sources.input_defaults(model).items()]
        body = f"  extends {WRAPPER}({', '.join(starts)});\n"
        if catalogue.extends(model, catalogue.PLANT) and (meter := model.child("meter")):
            readings = [
                v for v in meter.components if v.kind == "Real" and not (v.protected or catalogue.is_parameter(v))
            ]
            body += "".join(_signal("output", f"meter_{v.name}", v, f" = meter.{v.name}") for v in readings)
    return f"model {name} {quote(model.classes[0].description)}\n{body}end {name};\n"


def _component_with_signals(model: Instance, ports: list[Instance]) -> str:
    part = identifiers(str(model.classes[0].annotation.get("defaultComponentName", default="component")))[-1]
    body = f"  {WRAPPER} {part};\n"
    for port in ports:
        inlet, outlet = (catalogue.extends(port, f"{LIBRARY}.Interfaces.AirPort_{side}") for side in "ab")
        if port.shape or not (inlet or outlet):
            raise InputError(
                f"{model.name}.{port.name} is not a single air inlet or outlet, and an FMU has only signals. "
                "Connect sources to it in a model of your own, and export that with --file."
            )
        template = _INLET if inlet else _OUTLET
        body += template.format(port=port.name, part=part, flow=_FLOW, boundary=_BOUNDARY, sensor=_SENSOR)
    free = [signal for signal in catalogue.inputs(model) if not signal.binding]
    body += "".join(_signal("input", signal.name, signal) for signal in free)
    body += "".join(_signal("output", s.name, s, f" = {part}.{s.name}") for s in catalogue.outputs(model))
    return body + "equation\n" + "".join(f"  {part}.{signal.name} = {signal.name};\n" for signal in free)


def _signal(direction: str, name: str, like: Instance, binding: str = "") -> str:
    shape = f"[{', '.join(map(str, like.shape))}]" if like.shape else ""
    unit = f"({'each ' if shape else ''}unit = {quote(like.unit)})" if like.unit else ""
    kind = like.cls.full_name if like.kind == "enumeration" and like.cls else like.kind
    return f"  {direction} {kind} {name}{shape}{unit}{binding} {quote(like.description)};\n"
