import codecs

import pytest

from desiccantlib import InputError
from desiccantlib.modelica import Instance, Library, parse_file, parse_text, walk
from desiccantlib.modelica.syntax import Operation

AWKWARD = """within;
// a comment with "a quote and ) a parenthesis
package P "Façade" + " tests"
  import A = P.Inner;
  import P.Inner.{one, two};
  import P.Inner.*;
  package Inner
    constant Real one = 1., two = .2e1 "Two";
  end Inner;
  type Mode = enumeration(off "Stopped", 'on, fast' annotation(Dialog()));
  connector In = input Real[2](each unit = "K");
  operator record C
    encapsulated operator '+' function f end f; end '+';
  end C;
  impure function f
    input Real u;
    output Real y;
  external "C" y = f(u) annotation(Include = "int a; /* ) */");
  end f;
  model M /* end M; */
    inner outer parameter Real 'a.b \\' c'(final min = -1) = if true then 1 elseif false then 2 else 3 "Say \\"hi\\"";
    replaceable model R = M(x.start = 1) constrainedby M(y = 2) "Choice" annotation(choicesAllMatching = true);
    Real[2] v[3] = {{i*j for j in 1:2} for i in 1:3} if one > 0;
  initial equation
    (a, , b) = g(function f(u = 1), [1, 2; 3, 4], k = v[end, :]);
  equation
    for i in 1:2:5, j loop
      connect(a[i].p, .P.b.n[j]) annotation(Line(points = {{-1, 0}, {2.5, 0}}, note = ") // \\" ("));
    end for;
    when initial() then reinit(x, 0); elsewhen x > 1 then y = -x .^ 2; end when;
  protected
    Real hidden;
  algorithm
    while not done loop x := x + 1; break; end while;
    annotation(experiment(StopTime = 60), Documentation(info = "<html>" + "</html>"));
  end M;
end P;
"""


def load(tmp_path, text):
    (tmp_path / "my.mo").write_text(text, encoding="utf-8")
    return Library(tmp_path / "my.mo")


@pytest.mark.parametrize(
    "encode",
    [
        lambda text: text.encode(),
        lambda text: codecs.BOM_UTF8 + text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("cp1252"),
    ],
)
def test_the_whole_grammar_is_read_however_it_was_saved(tmp_path, encode):
    (tmp_path / "P.mo").write_bytes(encode(AWKWARD))
    [package] = parse_file(tmp_path / "P.mo")
    model = package.elements["M"]
    assert package.description == "Façade tests"
    assert [clause.alias for clause in package.imports] == ["A", "one", "two", "*"]
    assert package.elements["Mode"].literals == {"off": "Stopped", "'on, fast'": ""}
    assert model.components[0].description == 'Say "hi"'
    assert model.elements["R"].description == "Choice"
    assert model.elements["R"].constraint.modifier.get("y") == 2
    assert [size.text for size in model.elements["v"].dimensions] == ["3", "2"]
    assert "protected" in model.elements["hidden"].prefixes
    assert model.annotation.get() == {"experiment": {"StopTime": 60}, "Documentation": {"info": "<html></html>"}}
    [loop, _] = model.equations
    [[connect]] = loop.blocks
    assert (loop.loops[0].range.text, connect.where) == ("1:2:5", "P.mo, line 28")
    assert [end.name for end in connect.expressions] == ["a.p", ".P.b.n"]
    assert connect.annotation.get("Line", "points") == [[-1, 0], [2.5, 0]]
    assert "-x .^ 2" in [node.text for node in walk(model) if isinstance(node, Operation)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("model M\n  Real x\n  Real y;\nend M;", "line 2: expected ';' but found 'Real'"),
        ("model M\nend N;", "line 2: expected 'M'"),
        ('model M\n  Real x "open;\nend M;', "line 2: this string is never closed"),
        ("model M\n/* open\nend M;", "line 2: this comment is never closed"),
        ("model M\nannotation(Icon(\nend M;", "line 2: this parenthesis is never closed"),
        ("model M\nReal x;\nReal x;\nend M;", "line 3: x is declared twice"),
        ("time,T\n0,1", "line 1: expected a class"),
        ("model M Real x = " + "(" * 2000, "nested too deeply"),
    ],
)
def test_syntax_errors_name_the_line(text, message):
    with pytest.raises(InputError, match=message):
        parse_text(text)


def test_text_cut_off_anywhere_is_an_input_error():
    for length in range(90, len(AWKWARD) - 2, 7):
        with pytest.raises(InputError):
            parse_text(AWKWARD[:length])


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("-2^2 + 3*4 - 6/3 - 1", 5),
        ("not 1 > 2 and false or 2 <> 2", False),
        ("2*{1, 2} + fill(1, 2)", [3, 5]),
        ("sum(i^2 for i in 1:3)", 14),
        ("[1, 2; 3, 4]", [[1, 2], [3, 4]]),
        ("time", None),
        ("1/0", None),
        ("x + 1", None),
    ],
)
def test_parameter_expressions_follow_modelica(tmp_path, expression, value):
    library = load(tmp_path, f"model M parameter Real x = {expression}; end M;")
    assert Instance(library, library["M"]).find("x").value == value


def test_modifiers_and_redeclarations_merge_from_the_outside_in(tmp_path):
    library = load(
        tmp_path,
        """package P
          type T = Real(unit = "K", displayUnit = "degC", min = 200);
          record Data parameter Real a = 1, b = 2*a; end Data;
          record Big = Data(a = 10);
          partial model Base parameter T t(max = 400) = 300; end Base;
          model A extends Base(t = 310); end A;
          model B extends Base(t(min = 250) = 320); parameter Real extra = 5; end B;
          model Part
            replaceable model S = A constrainedby Base;
            parameter Data data = Data();
            parameter Integer n = 2;
            S s[n + 1];
            A optional if n > 2;
          end Part;
          model Plant
            replaceable model S = A constrainedby Base;
            Part part(redeclare model S = S, data = Big(), final n = 3);
          end Plant;
          model Mine extends Plant(redeclare model S = B(extra = 6)); Part other; end Mine;
        end P;""",
    )
    mine = Instance(library, library["P.Mine"])
    t = mine.find("part.s.t")
    assert (t.value, t.unit, t.display_unit, t.attribute("min"), t.attribute("max")) == (320, "K", "degC", 250, 400)
    assert (mine.find("part.s").cls.full_name, mine.find("part.s").shape) == ("P.B", (4,))
    assert (mine.find("part.s.extra").value, mine.find("other.s.extra")) == (6, None)
    assert (mine.find("part.data.b").value, mine.find("other.data.b").value) == (20, 2)
    assert (mine.find("part.n").final, mine.find("other.n").final) == (True, False)
    assert (mine.find("part.optional").enabled, mine.find("other.optional").enabled) == (True, False)
    assert [component.name for component in mine.components] == ["part", "other"]


def test_parameters_may_call_simple_functions(tmp_path):
    library = load(
        tmp_path,
        """model M
          function squares
            input Integer n;
            input Real cap = 100;
            output Real y[n];
          algorithm
            for i in 1:n loop
              if i^2 > cap then y[i] := cap; else y[i] := i^2; end if;
            end for;
          end squares;
          function endless input Real u; output Real y; algorithm y := endless(u); end endless;
          function waits output Real y; algorithm y := 0; while y < 1 loop y := y + 1; end while; end waits;
          parameter Real a[:] = squares(4, cap = 10), b = endless(1), c = waits();
          Real x[integer(sum(squares(2)))];
        end M;""",
    )
    model = Instance(library, library["M"])
    assert [model.find(name).value for name in "abc"] == [[1, 4, 9, 10], None, None]
    assert model.find("x").shape == (5,)


def test_a_class_that_extends_itself_is_named(tmp_path):
    library = load(tmp_path, "model A extends B; end A; model B extends A; end B;")
    with pytest.raises(InputError, match="A extends itself"):
        Instance(library, library["A"]).find("x")


def test_a_package_is_read_lazily_and_knows_what_a_class_needs(tmp_path):
    files = {
        "package.mo": "package Mine import Mine.Sub.*; end Mine;",
        "Top.mo": "within Mine; model Top extends Base; Real y = f(Sub.k); end Top;",
        "Base.mo": "within Mine; model Base end Base;",
        "Broken.mo": "not Modelica",
        "Sub/package.mo": "within Mine; package Sub constant Real k = 1; end Sub;",
        "Sub/f.mo": "within Mine.Sub; function f end f;",
    }
    root = tmp_path.resolve() / "Mine 1.0"
    (root / "Sub").mkdir(parents=True)
    for name, text in files.items():
        (root / name).write_text(text)
    library = Library(root / "Sub" / "f.mo")
    assert library.files[1:] == (root,)
    assert library.dependencies(["Mine.Top"]) == sorted(root / name for name in files if name != "Broken.mo")
    assert library.extends(library["Mine.Top"], "Mine.Base")
    with pytest.raises(InputError, match=r"Did you mean Top\?"):
        library["Mine.Tpo"]
    with pytest.raises(InputError, match=r"Broken\.mo, line 1"):
        library["Mine.Broken"]


@pytest.mark.parametrize(
    ("text", "message"),
    [("", "holds no Modelica class"), ("within Gone; model M end M;", "there is no such package")],
)
def test_unusable_files_are_named(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        load(tmp_path, text)
    with pytest.raises(InputError, match=r"Did you mean my\.mo"):
        Library(tmp_path / "mi.mo")
