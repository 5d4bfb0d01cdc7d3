import json
import re

import pytest

from desiccantlib.cli import main
from weather.samples import change, epw, epw_rows, table


def test_json(capsys):
    assert main(["weather", "Hamburg", "--json"]) == 0
    summary = json.loads(capsys.readouterr().out)
    assert (summary["rows"], summary["repaired"], summary["site"], summary["T_max_degC"]) == (8760, 0, "Hamburg", 31.3)
    assert {"T_min_degC", "T_mean_degC", "x_mean_g_kg", "p_mean_Pa"} < summary.keys()


def test_repairs_are_warned_of_on_standard_error(tmp_path, capsys):
    (tmp_path / "site.epw").write_text(epw(change(epw_rows(), slice(3, 5), T=99.9)))
    assert main(["weather", str(tmp_path / "site.epw")]) == 0
    out, err = capsys.readouterr()
    assert re.search(r"repaired +2 values", out)
    assert err.startswith("warning: site.epw: 2 values of dry bulb")


def test_options_settle_what_is_open(tmp_path, capsys):
    (tmp_path / "log.csv").write_text(table("time,probe,RH", "{t},68,50"))
    command = ["weather", str(tmp_path / "log.csv"), "--json", "--time-zone", "UTC", "--utc-offset", "-5"]
    assert main([*command, "--column", "temperature=probe", "--unit", "temperature=°F", "--elevation", "0"]) == 0
    summary = json.loads(capsys.readouterr().out)
    assert (summary["T_mean_degC"], summary["first"]) == (20, "2023-07-23T20:00:00")


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["hamburh"], "Did you mean hamburg?"),
        (["sight.epw"], "Did you mean site.epw?"),
        (["."], "cannot read"),
        (["notes.txt"], "is not EPW"),
        (["site.epw", "--unit", "temprature=K"], "Did you mean temperature?"),
        (["site.epw", "--time-zone", "Europe/Berln"], "Did you mean Europe/Berlin?"),
        (["site.epw", "--elevation", "90000"], "from -500 to 9000"),
        (["site.epw", "--encoding", "none"], "not the name of an encoding"),
        (["site.epw", "--days", "2"], "--to-modelica"),
        (["site.epw", "--to-modelica", "site.epw"], "would overwrite"),
        (["site.epw", "--to-modelica", "A.mo", "--start", "08-01"], "lacks 1 August"),
        (["miami", "--to-modelica", "A.mo", "--days", "9000"], "--days"),
    ],
)
def test_bad_input_gets_one_line(tmp_path, monkeypatch, capsys, words, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "site.epw").write_text(epw())
    (tmp_path / "notes.txt").write_text("It was warm.\nThen it rained.\n")
    assert main(["weather", *words]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert message in err
    assert sorted(path.name for path in tmp_path.iterdir()) == ["notes.txt", "site.epw"]
